using Goban.Platform;
using SDL;
using static SDL.SDL3;

namespace Goban.Simulator.Hardware;

/// <summary>The computer's loudspeaker. Nothing of SDL's audio is touched until music is played.</summary>
internal sealed unsafe class SdlPlayback : IPlayback
{
    private const int QueuesPerSecond = 4;

    private SDL_AudioStream* _stream;
    private int _capacity;

    public int Room => _stream == null ? 0 : Math.Max(0, _capacity - SDL_GetAudioStreamQueued(_stream));

    public bool Start(int sampleRate, int channels)
    {
        var format = new SDL_AudioSpec { format = SDL_AudioFormat.SDL_AUDIO_S16LE, channels = channels, freq = sampleRate };
        _capacity = sampleRate / QueuesPerSecond * channels * sizeof(short);
        if (_stream != null)
        {
            // What is queued keeps its old format, so the end of the last track is still heard.
            return SDL_SetAudioStreamFormat(_stream, &format, null);
        }

        if (SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO))
        {
            _stream = SDL_OpenAudioDeviceStream(SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK, &format, null, IntPtr.Zero);
        }

        return _stream != null && SDL_ResumeAudioStreamDevice(_stream);
    }

    public void Write(byte[] samples, int offset, int count)
    {
        fixed (byte* first = samples.AsSpan(offset, count))
        {
            SDL_PutAudioStreamData(_stream, (IntPtr)first, count);
        }
    }

    public void Close()
    {
        if (_stream != null)
        {
            SDL_DestroyAudioStream(_stream);
            _stream = null;
        }
    }
}
