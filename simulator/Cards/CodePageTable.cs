using System.Text;
using Goban.Text;

namespace Goban.Simulator.Cards;

/// <summary>Makes the table for <see cref="CodePages"/>, from .NET's code pages as far as they follow the standards.</summary>
internal static class CodePageTable
{
    private const int FirstGraphic = 0xA0;

    public static byte[] Make() =>
        Encoding.Unicode.GetBytes(string.Concat(Enum.GetValues<Charset>().Where(charset => charset >= CodePages.First).Select(UpperHalf)));

    private static string UpperHalf(Charset charset) => string.Concat(Enumerable.Range(0x80, CodePages.Characters).Select(value =>
        Corrected(charset, value) ?? (Graphics(charset) is { } graphics ? Listed(graphics, value) : FromDotNet(charset, value))));

    private static char Listed(string graphics, int value) => value < FirstGraphic ? '\0' : graphics[value - FirstGraphic];

    // .NET gives a control or a private character for a byte that means nothing.
    private static char FromDotNet(Charset charset, int value)
    {
        char character = CodePagesEncodingProvider.Instance.GetEncoding(Charsets.SgfName(charset))!.GetChars([(byte)value])[0];
        return character is < (char)FirstGraphic or >= '\uE000' ? '\0' : character;
    }

    /// <summary>The characters from 0xA0 on of the code pages that .NET lacks.</summary>
    private static string? Graphics(Charset charset) => charset switch
    {
        Charset.Iso10 => "\u00A0ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ",
        Charset.Iso14 => "\u00A0Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ",
        Charset.Iso16 => "\u00A0ĄąŁ€„Š§š©Ș«Ź\u00ADźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ",
        _ => null,
    };

    /// <summary>Where .NET has an early edition, Windows-874 for ISO-8859-11, or KOI8-RU for KOI8-U.</summary>
    private static char? Corrected(Charset charset, int value) => (charset, value) switch
    {
        (Charset.Iso7, 0xA1) => '‘',
        (Charset.Iso7, 0xA2) => '’',
        (Charset.Iso7, 0xA4) => '€',
        (Charset.Iso7, 0xA5) => '₯',
        (Charset.Iso7, 0xAA) => '\u037A',
        (Charset.Iso8, 0xAF) => '¯',
        (Charset.Iso8, 0xFD) => '\u200E',
        (Charset.Iso8, 0xFE) => '\u200F',
        (Charset.Iso11, < FirstGraphic) => '\0',
        (Charset.Koi8U, 0xAE) => '╝',
        (Charset.Koi8U, 0xBE) => '╬',
        _ => null,
    };
}
