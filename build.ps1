#!/usr/bin/env pwsh

<#
.SYNOPSIS
Builds, tests and flashes GobanDevice. Without PowerShell: dotnet tool restore, then dotnet pwsh build.ps1 TASK.

.DESCRIPTION
build        Build the solution.
test         Run every test that needs only .NET.
run          Start the simulator. Further arguments are passed on.
bench        Run the benchmark. Further arguments are passed on.
publish      Make a folder with the simulator.     -Runtime linux-x64|linux-arm64|win-x64|osx-arm64
pictures     Draw the pictures of the docs again.
firmware     Make a board's deployment image.      -Board NAME [-Packages DIR] [-MetadataProcessor PATH]
flash        Write that image to a board.          -Board NAME -Port PORT [-Update [-Target NAME] [-FirmwareVersion V]] [-Nanoff PATH]
test-device  Run the on-device suite on a nanoCLR. [-NanoClr PATH] [-Packages DIR] [-MetadataProcessor PATH] [-LargeFile SGF]
#>

#Requires -Version 7
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)] [string] $Task = 'help',
    [string] $Board,
    [string] $Packages,
    [string] $MetadataProcessor,
    [string] $Port,
    [switch] $Update,
    [string] $Target,
    [string] $FirmwareVersion,
    [string] $Nanoff,
    [string] $NanoClr = 'nanoclr',
    [string] $LargeFile,
    [string] $Runtime,
    [Parameter(ValueFromRemainingArguments)] [string[]] $Rest = @()
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$Root = $PSScriptRoot
$Artifacts = Join-Path $Root 'artifacts'
foreach ($part in 'Tools', 'Desktop', 'Packages', 'Convert', 'Firmware', 'Flash', 'DeviceTests') {
    . "$Root/build/$part.ps1"
}

try {
    if ($Rest -and $Task -notin 'build', 'test', 'run', 'bench') {
        throw "'$Task' does not take '$($Rest[0])'. 'build.ps1 help' lists the options."
    }

    switch ($Task) {
        'build' { Invoke-Tool dotnet build "$Root/GobanDevice.sln" @Rest }
        'test' { Invoke-Tool dotnet test "$Root/GobanDevice.sln" @Rest }
        'run' { Invoke-Tool dotnet run --project "$Root/simulator" '--' @Rest }
        'bench' { Invoke-Tool dotnet run --project "$Root/tests/Benchmarks" -c Release '--' @Rest }
        'publish' { Publish-Simulator $Runtime }
        'pictures' { Update-Pictures }
        'firmware' { New-Image (Get-Board $Board) $Packages $MetadataProcessor }
        'flash' { Write-Board (Get-Board $Board) $Port $Nanoff $Update $Target $FirmwareVersion }
        'test-device' { Test-Device $NanoClr $Packages $MetadataProcessor $LargeFile }
        'help' { (Get-Help $PSCommandPath).Description.Text }
        default { throw "There is no task '$Task'. 'build.ps1 help' lists them." }
    }
}
catch {
    [Console]::Error.WriteLine("build.ps1: $($_.Exception.Message)")
    exit 1
}
