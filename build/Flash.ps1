# Writing nanoFramework and an image to a board.

# nanoff has a tool manifest of its own, so that only flashing needs its package. Version 3 has other options.
$Flasher = Join-Path $Root 'build/flasher'

function Write-Board([hashtable] $Board, [string] $Port, [string] $Nanoff, [bool] $Update, [string] $Target, [string] $FirmwareVersion) {
    if (-not $Port) {
        throw 'Give -Port, such as /dev/ttyUSB0, /dev/ttyACM0 or COM3.'
    }

    if ($FirmwareVersion -and ($FirmwareVersion -notmatch '^1\.(\d+)\.' -or [int]$Matches[1] -lt 17)) {
        throw "The image needs nanoFramework 1.17 or a later 1.x, and would not load on '$FirmwareVersion'. Give all four numbers of a version."
    }

    $command = $Nanoff ? @(Find-Tool $Nanoff 'Leave out -Nanoff to use the pinned version.') : ('dotnet', 'tool', 'run', 'nanoff', '--')
    if (-not (Test-Path -LiteralPath $Board.Image)) {
        throw "There is no image yet. Make it with: build.ps1 firmware -Board $($Board.Name)"
    }

    Push-Location -LiteralPath $Flasher
    try {
        if (-not $Nanoff) {
            Restore-Flasher
        }

        if ($Update) {
            $version = @(if ($FirmwareVersion) { '--fwversion', $FirmwareVersion })
            Invoke-Tool @command --update --target ($Target ? $Target : $Board.Target) --serialport $Port @version
        }

        Assert-NativeParts $Board (Invoke-Tool @command --nanodevice --devicedetails --serialport $Port)
        Disable-Radio $command $Port

        # The running firmware says where its deployment partition is. That differs between chips, and between versions.
        Invoke-Tool @command --nanodevice --deploy --serialport $Port --image $Board.Image
    }
    finally {
        Pop-Location
    }
}

function Restore-Flasher {
    try {
        Invoke-Tool dotnet tool restore
    }
    catch {
        throw "NuGet did not supply nanoff. Check your package sources, or give a nanoff 2.5 with -Nanoff PATH."
    }
}

# A library whose native part has another checksum keeps the whole image from loading, and the screen dark.
function Assert-NativeParts([hashtable] $Board, [string[]] $Details) {
    $differing = foreach ($line in $Details) {
        if ($line -match '(\S+) v[\d.]+, checksum 0x([0-9A-F]{8})' -and (Test-Path -LiteralPath ($library = "$($Board.Folder)/libraries/$($Matches[1]).pe"))) {
            $wanted = [BitConverter]::ToUInt32([IO.File]::ReadAllBytes($library), 20)
            if ($wanted -ne 0 -and $wanted -ne [Convert]::ToUInt32($Matches[2], 16)) {
                $Matches[1]
            }
        }
    }

    if ($differing) {
        throw "The board's nanoFramework has another version of $($differing -join ', '), so the image would not load. Flash with -Update -FirmwareVersion and a build of 1.17."
    }
}

# nanoFramework starts Wi-Fi at every boot unless its stored configuration says not to.
function Disable-Radio([string[]] $Command, [string] $Port) {
    try {
        Invoke-Tool @Command --serialport $Port --networkdeployment (Join-Path $Flasher 'wifi-off.json')
    }
    catch {
        Write-Warning "Wi-Fi is still on, and will shorten the battery's life: $($_.Exception.Message)"
    }
}
