namespace Goban.Ui;

/// <summary>How the Options menu shows a setting and lets it be changed.</summary>
internal enum OptionForm
{
    /// <summary>It has a screen of its own.</summary>
    Elsewhere,
    YesOrNo,
    SecondsOrOff,
    Minutes,
}
