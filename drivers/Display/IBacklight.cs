namespace Goban.Esp32.Display;

/// <summary>An LCD's light. It starts dark.</summary>
internal interface IBacklight
{
    void SetBrightness(int percent);
}
