using Goban.Platform;

namespace Goban.Game;

/// <summary>A save from the moment that its staged copy is verified until its target is.</summary>
/// <param name="isAutosave">False if the target becomes the player's file.</param>
/// <param name="journalLength">The journal's length when the copy was staged, or <see cref="OfAnotherGame"/>.</param>
/// <param name="replaced">What the target held, or null if there was no such file.</param>
internal sealed class PendingSave(string target, bool isAutosave, int journalLength, Signature staged, Signature? replaced, TextForm form)
{
    /// <summary>The game that was being saved is no longer open. Its save is still to be finished.</summary>
    public const int OfAnotherGame = -1;

    public readonly string Target = target;
    public readonly bool IsAutosave = isAutosave;
    public readonly int JournalLength = journalLength;
    public readonly Signature Staged = staged;
    public readonly Signature? Replaced = replaced;
    public readonly TextForm Form = form;

    // The first number is 0 for no save, and otherwise one more than the form.
    public static PendingSave? Read(RecordBuffer fields)
    {
        int form = fields.NextNumber() - 1;
        return form < 0
            ? null
            : new PendingSave(fields.NextText(), fields.NextNumber() != 0, fields.NextNumber(), fields.NextSignature()!, fields.NextSignature(), (TextForm)form);
    }

    public static void Write(RecordBuffer fields, PendingSave? save)
    {
        fields.PutNumber(save == null ? 0 : (int)save.Form + 1);
        if (save != null)
        {
            fields.PutText(save.Target);
            fields.PutNumber(save.IsAutosave ? 1 : 0);
            fields.PutNumber(save.JournalLength);
            fields.PutSignature(save.Staged);
            fields.PutSignature(save.Replaced);
        }
    }
}
