namespace Goban.Platform;

/// <summary>An open file. Going on where the last call ended is cheap; any other position costs a seek.</summary>
public interface IFile
{
    /// <summary>The length in bytes, or <see cref="int.MaxValue"/> for a file that is longer still.</summary>
    int Length { get; }

    /// <returns>The bytes read, fewer than <paramref name="count"/> only at the end of the file.</returns>
    int Read(int position, byte[] buffer, int offset, int count);

    /// <summary>Writes bytes. A position past the end leaves a gap of undefined contents.</summary>
    void Write(int position, byte[] buffer, int offset, int count);

    /// <summary>Commits what was written, and frees the handle even if it throws.</summary>
    void Close();
}
