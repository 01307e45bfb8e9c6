using Goban.Text;

namespace Goban.Import;

/// <summary>Converts SGF in UTF-16, which Windows editors call "Unicode".</summary>
internal sealed class Utf16Converter(ByteOrder order) : Converter
{
    public override string Notice => "Converted from UTF-16 to UTF-8";

    protected override string? Write(Job job, Output output, bool asUtf8)
    {
        var input = new Input(job, order, true);
        var sgf = new CharsetRelabeller(output, Charset.Utf8);
        for (int value = input.Read(); value >= 0; value = input.Read())
        {
            sgf.Put(value);
        }

        return null;
    }
}
