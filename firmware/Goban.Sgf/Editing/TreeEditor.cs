using System;
using Goban.Platform;

namespace Goban.Sgf;

/// <summary>
/// Edits the tree at the cursor. Every operation is written to the journal and then handed to the overlay, just as
/// <see cref="Replay"/> hands it over after a power cut. Operations lie between <see cref="Begin"/> and <see cref="End"/>.
/// </summary>
internal sealed class TreeEditor(Card card, SgfText text, Journal journal, NodePool nodes, PointReader points, TreeCursor cursor, Overlay overlay)
    : INumberSource
{
    public const string LockedReason = "The joseki dictionary cannot be edited";

    private const int FirstVersion = 1;
    private const int LatestVersion = 2;
    private const int BeginAndAppend = (int)Operation.Begin | ((int)Operation.Append << 8);

    /// <summary>Room for an ordinary edit, so that a full journal refuses it before anything has changed.</summary>
    private const int UsualEditBytes = 128;

    private readonly NodeDraft _draft = new(card, text, journal);
    private int _movesLogged;
    private int _replayed;

    /// <summary>The journal's length at the end of the last whole edit. If it is longer now, an edit was cut short.</summary>
    public int WholeLength { get; private set; }

    /// <summary>Set while the tree is not the journal's. Nothing can then be added to the journal.</summary>
    public bool IsLocked { get; set; }

    public void Begin()
    {
        Reserve();
        Do(Operation.Begin);
    }

    public void End() => Finish(Operation.End);

    public void Append(Composer compose)
    {
        CloseCutOffValue();
        Do(Operation.Append, compose);
    }

    public void Insert(Composer compose)
    {
        CloseCutOffValue();
        Do(Operation.Insert, compose);
    }

    public void Replace(Composer compose) => Do(Operation.Replace, compose);

    public void Change(NodeChange change) => Replace(draft => change.Compose(draft, nodes, points, cursor.Current));

    public void Delete() => Do(Operation.Delete);

    public void Promote() => Do(Operation.Promote);

    public void DeclareCharset()
    {
        if ((nodes.Info(cursor.Current) & NodeInfo.CharsetDeclared) == 0)
        {
            Do(Operation.DeclareCharset);
        }
    }

    /// <summary>Marks the edit under way as one that rests on a guess. Only a journal that holds one is of version 2.</summary>
    public void NoteRecodingOnAGuess()
    {
        journal.Put((int)Operation.Version);
        journal.PutNumber(LatestVersion);
        Do(Operation.RecodeOnAGuess);
    }

    /// <summary>Carries out <see cref="Operation.Undo"/>, <see cref="Operation.Redo"/> or <see cref="Operation.ForgetUndo"/>, outside any edit.</summary>
    public void Revise(Operation operation)
    {
        Reserve();
        Finish(operation);
    }

    /// <summary>Applies the whole journal to a tree that was just reset.</summary>
    /// <returns>False if the journal is of another format, or does not fit the file.</returns>
    public bool Replay(ProgressHandler progress)
    {
        int end = SgfText.JournalAddress + journal.Length;
        int progressDue = SgfText.JournalAddress + SgfText.PageSize;
        WholeLength = journal.Length;
        for (_replayed = SgfText.JournalAddress; _replayed < end;)
        {
            if (_replayed > progressDue)
            {
                progressDue = _replayed + SgfText.PageSize;
                progress(Percentage.Of(_replayed - SgfText.JournalAddress, journal.Length));
            }

            if (TryReplayNewMove())
            {
                continue;
            }

            var operation = (Operation)text.ByteAt(_replayed++);
            if (cursor.Depth == 0 && operation is Operation.Replace or Operation.Delete or Operation.Promote)
            {
                return false;
            }

            if (operation is Operation.Append or Operation.Insert or Operation.Replace)
            {
                int length = NextNumber();
                int start = _replayed;
                overlay.Apply(operation, start, _replayed = start + length);
            }
            else if (operation > Operation.Go)
            {
                overlay.Apply(operation, 0, 0);
            }
            else if (operation == Operation.Go ? !cursor.Follow(this) : NextNumber() is < FirstVersion or > LatestVersion)
            {
                return false;
            }
        }

        Logged();
        return true;
    }

    public int NextNumber()
    {
        int number = 0;
        for (int shift = 0; ; shift += 7)
        {
            int next = text.ByteAt(_replayed++);
            number |= (next & 0x7F) << shift;
            if (next < 0x80)
            {
                return number;
            }
        }
    }

    // Most edits are Begin, Append, a length of one byte, that much text, and End.
    private bool TryReplayNewMove()
    {
        int at = text.Locate(_replayed);
        byte[] bytes = text.Window;
        int limit = text.Limit;
        int length = at + 2 < limit && BitConverter.ToInt16(bytes, at) == BeginAndAppend ? (sbyte)bytes[at + 2] : -1;
        if (length < 0 || (at += 3) + length >= limit || bytes[at + length] != (int)Operation.End)
        {
            return false;
        }

        int move = length == NodePool.MoveLength ? nodes.LeadingMove(at) : 0;
        int start = _replayed + 3;
        if (!overlay.TryExtendLine(start, start + length, move == 0 ? 0 : move | NodeInfo.Parsed))
        {
            return false;
        }

        _replayed = start + length + 1;
        return true;
    }

    private void Reserve()
    {
        if (IsLocked)
        {
            throw new CardException(LockedReason);
        }

        journal.Reserve(UsualEditBytes);
        text.JournalChanged();
    }

    private void CloseCutOffValue()
    {
        if ((nodes.Info(cursor.Current) & NodeInfo.IsCutOff) != 0)
        {
            Change(new NodeChange());
        }
    }

    private void Finish(Operation operation)
    {
        Do(operation);
        WholeLength = journal.Length;
    }

    private void Do(Operation operation, Composer? compose = null)
    {
        int length = compose == null ? 0 : _draft.Measure(compose);
        if (journal.Length == 0)
        {
            journal.Put((int)Operation.Version);
            journal.PutNumber(FirstVersion);
        }

        if (cursor.Moves != _movesLogged)
        {
            journal.Put((int)Operation.Go);
            cursor.WriteChange(journal);
        }

        journal.Put((int)operation);
        if (compose != null)
        {
            journal.PutNumber(length);
        }

        int start = SgfText.JournalAddress + journal.Length;
        text.JournalChanged();
        if (compose != null)
        {
            _draft.Write(compose);
        }

        overlay.Apply(operation, start, start + length);
        Logged();
    }

    private void Logged()
    {
        cursor.MarkLogged();
        _movesLogged = cursor.Moves;
    }
}
