using Goban.Platform;
using Goban.Sgf;

namespace Goban.Game;

/// <summary>
/// Runs the work that writes whole files, one job at a time: finishing a save that was cut short, the private copy of
/// the opened file, autosaves and saves. With that copy the index, the journal and undo outlast a save, and unsaved
/// edits outlast a change to the file on a computer.
/// </summary>
internal sealed class Saver(Card card, OpenGame game, SaveState state, StateRecord record, BaseGuard guard, RecoveredFolder recovered)
{
    private readonly SgfDocument _document = game.Document;
    private SaveJob? _saving;
    private string? _wanted;
    private bool _wantsAutosave;

    public bool HasWork => _wanted != null || state.Pending != null || _saving != null || guard.NeedsCopy;

    public int Percent => _saving != null ? _saving.Percent : state.Base == BaseFile.PlayersFile ? guard.Percent : _document.Index.Percent;

    /// <summary>Asks for an autosave, which <see cref="Step"/> then carries out, if the default file lacks something.</summary>
    public void WantAutosave()
    {
        if (_wanted == null && _document.Journal.Length != state.WrittenLength && (state.IsDefaultGame || game.IsUnsaved))
        {
            _wanted = CardPath.DefaultGame;
            _wantsAutosave = true;
        }
    }

    /// <summary>Saves at once, unless <see cref="BaseGuard.HasChanged"/> turns out true.</summary>
    public void Save(string target)
    {
        Stop();
        _wanted = target;
        _wantsAutosave = false;
        try
        {
            Finish();
        }
        finally
        {
            _wanted = null;
        }
    }

    public void Finish()
    {
        for (int steps = 1; HasWork && !guard.HasChanged; steps++)
        {
            Step();
            if (steps % 4 == 0)
            {
                game.Progress(Percent);
            }
        }
    }

    /// <summary>Drops the work that can be dropped, and finishes the save that cannot.</summary>
    public void Stop()
    {
        _wanted = null;
        guard.Reset();
        _saving = state.Pending == null ? null : _saving;
        while (state.Pending != null)
        {
            Step();
            game.Progress(Percent);
        }
    }

    /// <summary>Forgets the job under way, because its tree is being given up. A pending save stays pending.</summary>
    public void Forget()
    {
        _wanted = null;
        _saving = null;
        guard.Reset();
    }

    /// <summary>Does one slice, if <see cref="HasWork"/>. After a fault the job starts afresh.</summary>
    public void Step()
    {
        SaveJob? saving = _saving;
        _saving = null;
        if (saving == null && state.Pending == null && state.Base == BaseFile.PlayersFile)
        {
            guard.StepCopy();
            return;
        }

        game.Ready();
        if (saving != null)
        {
            // An edit ends the idle time, and the next idle time brings another autosave.
            bool isOver = saving.IsOvertaken || saving.Step();
            _saving = isOver ? null : saving;
            _wanted = isOver ? null : _wanted;
        }
        else if (state.Pending != null)
        {
            _saving = new SaveJob(card, game, state, record, recovered, state.Pending.Target, state.Pending.IsAutosave);
        }
        else if (!_document.Index.IsComplete)
        {
            _document.Index.Step();
        }
        else if (record.StoredLength != _document.Journal.Length || state.Journal == null)
        {
            record.Commit();
        }
        else
        {
            _saving = new SaveJob(card, game, state, record, recovered, _wanted!, _wantsAutosave);
        }
    }
}
