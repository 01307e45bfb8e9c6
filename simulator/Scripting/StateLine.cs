using System.Text.Encodings.Web;
using System.Text.Json;
using Goban.Simulator.Hardware;
using Goban.Ui;

namespace Goban.Simulator.Scripting;

/// <summary>The line of JSON that the <c>state</c> step prints. Its keys are a promise to other people's scripts.</summary>
internal static class StateLine
{
    public static void Write(Handheld handheld, Stream output)
    {
        var state = handheld.Card.Uncounted(handheld.Remote.Snapshot);
        using (var json = new Utf8JsonWriter(output, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteString("screen", state.Screen);
            WriteArray(json, "items", state.Items);
            json.WriteString("notice", handheld.TakeNotices());
            json.WriteString("file", state.File);
            json.WriteBoolean("unsaved", state.Unsaved);
            json.WriteNumber("game", state.Game);
            json.WriteNumber("games", state.Games);
            json.WriteNumber("width", state.Width);
            json.WriteNumber("height", state.Height);
            json.WriteNumber("move", state.Move);
            json.WriteString("toPlay", state.ToPlay);
            json.WriteString("cursor", state.Cursor);
            WriteArray(json, "black", state.Black);
            WriteArray(json, "white", state.White);
            json.WriteNumber("capturedByBlack", state.CapturedByBlack);
            json.WriteNumber("capturedByWhite", state.CapturedByWhite);
            json.WriteNumber("children", state.Children);
            json.WriteString("markers", state.Markers);
            json.WriteString("comment", state.Comment);
            WriteObject(json, "info", state.Info);
            WriteObject(json, "marks", state.Marks);
            json.WriteNumber("pixelsSent", handheld.Lcd.PixelsSent);
            json.WriteNumber("bytesRead", handheld.Card.BytesRead);
            json.WriteNumber("bytesWritten", handheld.Card.BytesWritten);
            WriteArray(json, "details", state.Details);
            json.WriteString("verdict", state.Verdict);
            json.WriteString("score", state.Score);
            WriteArray(json, "dead", state.Dead);
            json.WriteBoolean("thinking", state.Thinking);
            json.WriteBoolean("onMainLine", state.OnMainLine);
            WriteArray(json, "next", state.Next);
            json.WritePropertyName("clock");
            JsonSerializer.Serialize(json, state.BlackSeconds < 0 && state.WhiteSeconds < 0 ? null : new { B = Known(state.BlackSeconds), W = Known(state.WhiteSeconds) });
            json.WriteEndObject();
        }

        output.WriteByte((byte)'\n');
        output.Flush();
    }

    private static int? Known(int seconds) => seconds < 0 ? null : seconds;

    private static void WriteArray(Utf8JsonWriter json, string key, string[] values)
    {
        json.WriteStartArray(key);
        foreach (string value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }

    private static void WriteObject(Utf8JsonWriter json, string key, Entry[] entries)
    {
        json.WriteStartObject(key);
        foreach (var entry in entries)
        {
            json.WriteString(entry.Key, entry.Value);
        }

        json.WriteEndObject();
    }
}
