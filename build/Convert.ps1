# Compiling a project for nanoCLR: C# to .dll, and the metadata processor from there to .pe.

# Returns the command line that starts the metadata processor.
function Get-MetadataProcessor([string] $Path, [string] $Packages) {
    $id = 'nanoFramework.Tools.MetadataProcessor.CLI'
    if (-not $Path) {
        $Path = "$(Get-Packages $id $Packages)/content/MetadataProcessor/nanoFramework.Tools.MetadataProcessor.exe"
    }

    $tool = Find-Tool $Path "The metadata processor is in the NuGet package $id. Leave out -MetadataProcessor to take it from there."
    if ($tool -like '*.dll') {
        'dotnet', $tool
    }
    elseif ($tool -like '*.exe' -and -not $IsWindows) {
        (Find-Tool mono 'The metadata processor is a .NET Framework program: install Mono (on Debian, mono-complete).'), $tool
    }
    else {
        $tool
    }
}

# Builds a project against real packages, and returns every .pe file that it needs, mscorlib first.
function Build-ForDevice([string] $Project, [string] $Folder, [string[]] $Ids, [string] $Packages, [string] $MetadataProcessor, [string[]] $Properties) {
    $libraries = Copy-Libraries (@('nanoFramework.CoreLibrary') + $Ids) $Packages "$Folder/libraries"
    $processor = @(Get-MetadataProcessor $MetadataProcessor $Packages)
    $output = New-EmptyFolder "$Folder/assemblies"

    # A configuration of its own keeps this apart from the same projects as they are built against test doubles.
    Invoke-Tool dotnet build $Project -c Device -o $output -v quiet "-p:DeviceLibraries=$libraries" @Properties | Out-Host

    $hints = Get-ChildItem -LiteralPath $libraries, $output -Filter *.dll | ForEach-Object { '-loadHints', $_.BaseName, $_.FullName }
    foreach ($assembly in Get-ChildItem -LiteralPath $output -Filter *.dll) {
        Convert-Assembly $assembly ($processor + $hints)
    }

    Get-ChildItem -LiteralPath $libraries, $output -Filter *.pe | Sort-Object { $_.Name -ne 'mscorlib.pe' } -Stable
}

function Convert-Assembly([IO.FileInfo] $Assembly, [string[]] $Command) {
    $pe = [IO.Path]::ChangeExtension($Assembly.FullName, 'pe')
    $program, $arguments = $Command + ('-parse', $Assembly.FullName, '-compile', $pe, 'false')

    # It can fail with exit code 0, and leave a .pe behind.
    $errors = & $program @arguments 2>&1 | Where-Object { $_ -is [Management.Automation.ErrorRecord] }
    if ($LASTEXITCODE -ne 0 -or $errors -or -not (Test-Path -LiteralPath $pe)) {
        throw "The metadata processor refused $($Assembly.Name):`n$($errors -join "`n")"
    }
}
