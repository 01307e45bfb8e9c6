using SDL;
using static SDL.SDL3;

namespace Goban.Simulator.Window;

/// <summary>Smooth boxes and text on an SDL renderer. Colours are 0xRRGGBB and lengths are pixels.</summary>
internal sealed unsafe class Painter(SDL_Renderer* renderer)
{
    private const int PlainLetterSize = 8;
    private const int MostTextures = 400;

    private readonly Typeface? _typeface = Typeface.Find();
    private readonly Dictionary<(string Text, int Size), IntPtr> _textures = [];

    public void Clear(int colour)
    {
        if (_textures.Count > MostTextures)
        {
            // Resizing the window leaves behind text of every size.
            _textures.Values.ToList().ForEach(texture => SDL_DestroyTexture((SDL_Texture*)texture));
            _textures.Clear();
        }

        SetColour(colour, 255);
        SDL_RenderClear(renderer);
    }

    public void Fill(Box box, int colour, byte opacity = 255)
    {
        var place = box.ToSdl();
        SetColour(colour, opacity);
        SDL_RenderFillRect(renderer, &place);
    }

    public void FillRounded(Box box, float radius, int colour)
    {
        int corner = Math.Max(1, (int)radius);
        var place = box.ToSdl();
        SDL_RenderTexture9Grid(renderer, Tinted(Disc(corner), colour), null, corner, corner, corner, corner, 1, &place);
    }

    public float Measure(string text, float size) => _typeface == null ? text.Length * PlainLetterSize : Line(text, size)->w;

    /// <summary>Draws text from <paramref name="x"/> on, with <paramref name="middle"/> halfway up its letters.</summary>
    /// <returns>Where it ends.</returns>
    public float Text(string text, float x, float middle, float size, int colour)
    {
        if (_typeface == null)
        {
            // SDL's own font has only Latin letters.
            SetColour(colour, 255);
            string plain = text.Replace('↑', '^').Replace('↓', 'v').Replace('←', '<').Replace('→', '>');
            SDL_RenderDebugText(renderer, MathF.Round(x), MathF.Round(middle - (PlainLetterSize / 2)), plain);
        }
        else
        {
            var line = Tinted(Line(text, size), colour);
            var place = new Box(x, middle - (line->h / 2), line->w, line->h).ToSdl();
            SDL_RenderTexture(renderer, line, null, &place);
        }

        return x + Measure(text, size);
    }

    public void CentredText(string text, Box box, float size, int colour) =>
        Text(text, box.X + ((box.Width - Measure(text, size)) / 2), box.Middle, size, colour);

    public static SDL_Texture* Tinted(SDL_Texture* texture, int colour)
    {
        SDL_SetTextureColorMod(texture, (byte)(colour >> 16), (byte)(colour >> 8), (byte)colour);
        return texture;
    }

    private void SetColour(int colour, byte opacity)
    {
        SDL_SetRenderDrawBlendMode(renderer, SDL_BlendMode.SDL_BLENDMODE_BLEND);
        SDL_SetRenderDrawColor(renderer, (byte)(colour >> 16), (byte)(colour >> 8), (byte)colour, opacity);
    }

    private SDL_Texture* Line(string text, float size)
    {
        var key = (text, Math.Max(1, (int)MathF.Round(size)));
        if (!_textures.TryGetValue(key, out IntPtr texture))
        {
            texture = _textures[key] = Stencil(_typeface!.Draw(text, key.Item2, out int width, out int height), width, height);
        }

        return (SDL_Texture*)texture;
    }

    // A disc, cut in nine, gives the corners and edges of any rounded box.
    private SDL_Texture* Disc(int radius)
    {
        var key = ("", -radius);
        if (!_textures.TryGetValue(key, out IntPtr texture))
        {
            int side = (2 * radius) + 1;
            byte Coverage(int at) => (byte)(255 * Math.Clamp(radius + 1 - float.Hypot((at % side) - radius, (at / side) - radius), 0, 1));
            texture = _textures[key] = Stencil([.. Enumerable.Range(0, side * side).Select(Coverage)], side, side);
        }

        return (SDL_Texture*)texture;
    }

    private IntPtr Stencil(byte[] coverage, int width, int height)
    {
        var texture = SDL_CreateTexture(renderer, SDL_PixelFormat.SDL_PIXELFORMAT_ARGB8888, SDL_TextureAccess.SDL_TEXTUREACCESS_STATIC, width, height);
        fixed (int* pixels = Array.ConvertAll(coverage, alpha => (alpha << 24) | 0xFFFFFF))
        {
            SDL_UpdateTexture(texture, null, (IntPtr)pixels, width * sizeof(int));
        }

        SDL_SetTextureBlendMode(texture, SDL_BlendMode.SDL_BLENDMODE_BLEND);
        SDL_SetTextureScaleMode(texture, SDL_ScaleMode.SDL_SCALEMODE_NEAREST);
        return (IntPtr)texture;
    }
}
