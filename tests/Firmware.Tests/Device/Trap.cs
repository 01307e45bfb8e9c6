namespace Goban.Tests.Device;

/// <summary>Something that compiles and passes on .NET, and is wrong, fails or does not convert on nanoCLR.</summary>
internal enum Trap
{
    Generic,
    MultidimensionalArray,
    StackAlloc,
    Pointer,
    DefaultInterfaceMethod,
    Struct,
    Unsigned,
    LongSign,
    CheckedArithmetic,
    HiddenVirtualMethod,
    EnumAsText,
    NulOrSurrogateInString,
    StaticInitializerOrder,
    BackwardSearch,
    CultureComparison,
    UnsetStrings,
    WideningCopy,
    TooManyCases,
    TooManyLocals,
    TooManyMembers,
    LongJump,
    TooMuchBytecode,
    TooManyStrings,
    TooManyArrayLiterals,
    ForeignReference,
    UpwardReference,
    MissingOnDotNet,
}
