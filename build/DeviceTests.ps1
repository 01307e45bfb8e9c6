# The on-device suite, on a nanoCLR and on .NET, whose reports must agree.

function Test-Device([string] $NanoClr, [string] $Packages, [string] $MetadataProcessor, [string] $LargeFile) {
    $tool = Find-Tool $NanoClr 'Install it with "dotnet tool install -g nanoclr", or give the path of another build with -NanoClr.'
    if ($LargeFile) {
        return Test-LargeFile $tool $Packages $MetadataProcessor $LargeFile
    }

    $folder = "$Artifacts/test-device"
    $assemblies = Build-ForDevice "$Root/tests/OnDevice" $folder ('nanoFramework.TestFramework', 'nanoFramework.System.IO.Hashing') $Packages $MetadataProcessor
    Remove-Item -LiteralPath "$folder/dotnet.txt" -ErrorAction Ignore
    Invoke-Tool dotnet test "$Root/tests/Drivers.Tests" -v quiet --filter OnDeviceSuiteTests --environment "ON_DEVICE_REPORT=$folder/dotnet.txt"
    Compare-Reports (Get-Content -LiteralPath "$folder/dotnet.txt") (Invoke-NanoClr $tool $assemblies $folder)
}

# Returns what nanoCLR printed, and its exit status. That is 0 even when it could not load, so 0 proves nothing.
function Invoke-NanoClr([string] $Tool, [IO.FileInfo[]] $Assemblies, [string] $Folder) {
    Push-Location -LiteralPath $Folder
    try {
        $log = New-Item -Force nanoclr.txt
        $lines = @(& $Tool run --assemblies @($Assemblies.FullName) 2>&1 | ForEach-Object { "$_".Trim() } | Tee-Object -LiteralPath $log.FullName)
        @{ Lines = $lines; Status = $LASTEXITCODE }
    }
    finally {
        Pop-Location
    }
}

function Format-Stop([int] $Status) {
    "nanoCLR $($Status -eq 0 ? 'stopped early' : 'crashed') with exit status $Status"
}

# Every line of .NET's report must be in nanoCLR's: that each test passed, and each value that a test printed.
function Compare-Reports([string[]] $Expected, [hashtable] $Run) {
    $where = 'Its whole output is in artifacts/test-device/nanoclr.txt.'

    # The launcher adds a row number to the name of a test, and the time it took if it passed.
    $report = @($Run.Lines -match '^(Test (passed|failed|skipped)|Value),' -replace '^(Test passed,.*)\.\d+,\d+$', '$1')
    $report | Out-Host
    $finished = @($report -like 'Test *' | ForEach-Object { $_.Split(',')[1] -replace '\.\d+$' })
    $tests = @($Expected -like 'Test passed,*').Count
    if ($Run.Status -ne 0 -or $finished.Count -lt $tests) {
        $when = $finished ? "after $($finished.Count) of $tests tests. The last that finished was $($finished[-1])" : 'before any test finished'
        throw "$(Format-Stop $Run.Status), $when. $where"
    }

    $missing = @($Expected | Where-Object { $_ -cnotin $report } | ForEach-Object { "  missing: $_" })
    if ($missing -or $tests -eq 0) {
        throw (@("nanoCLR did not report these as .NET did. $where") + $missing) -join "`n"
    }

    Write-Host "$tests passed, 0 failed"
}

# Opens, indexes, walks, edits and saves a file through the real card driver. The card is the folder D.
function Test-LargeFile([string] $Tool, [string] $Packages, [string] $MetadataProcessor, [string] $File) {
    if (-not (Test-Path -LiteralPath $File -PathType Leaf)) {
        throw "There is no file '$File'."
    }

    $folder = "$Artifacts/large-file"
    $ids = 'Runtime.Events', 'Runtime.Native', 'System.Text', 'System.IO.Streams', 'System.IO.FileSystem', 'System.IO.Hashing' | ForEach-Object { "nanoFramework.$_" }
    $assemblies = Build-ForDevice "$Root/tests/LargeFile" $folder $ids $Packages $MetadataProcessor
    $copy = "$(New-EmptyFolder "$folder/D")/sgf/large.sgf"
    $before = [IO.File]::ReadAllBytes((Convert-Path -LiteralPath $File))
    [IO.File]::WriteAllBytes((New-Item -Force $copy).FullName, $before)

    $run = Invoke-NanoClr $Tool $assemblies $folder
    $run.Lines -match '^(Value,|Failed,|Finished$)' | Out-Host
    $where = 'Its whole output is in artifacts/large-file/nanoclr.txt.'
    if ($run.Status -eq 0 -and $run.Lines -like 'Failed,*') {
        throw "The run failed on nanoCLR, which must have System.IO.FileSystem. $where"
    }

    if ($run.Status -ne 0 -or 'Finished' -notin $run.Lines) {
        throw "$(Format-Stop $run.Status). $where"
    }

    $edit = 'C[Edited on nanoCLR]'
    $after = [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes($copy))
    if (-not $after.Contains($edit) -or -not $after.Replace($edit, '').Equals([Text.Encoding]::Latin1.GetString($before))) {
        throw "$copy is not the original with one comment added."
    }

    Write-Host 'The saved file is the original with one comment added.'
}
