# A board's deployment image, and writing it to the board.

# The deployment partition of a classic ESP32 with 4 MB of flash. Larger chips have more.
$PartitionBytes = 0x1C0000

function Get-Board([string] $Name) {
    $boards = Import-PowerShellDataFile -LiteralPath "$Root/drivers/Boards/boards.psd1"
    if (-not $boards.ContainsKey($Name)) {
        throw "Give -Board, one of: $(($boards.Keys | Sort-Object) -join ', ')."
    }

    $boards[$Name] + @{ Name = $Name; Image = "$Artifacts/firmware/$Name.bin" }
}

function New-Image([hashtable] $Board, [string] $Packages, [string] $MetadataProcessor) {
    # A build that fails must not leave an older image to be flashed.
    Remove-Item -LiteralPath $Board.Image -ErrorAction Ignore
    $assemblies = Build-ForDevice "$Root/drivers" "$Artifacts/firmware/$($Board.Name)" @($DevicePackages.Keys) $Packages $MetadataProcessor "-p:BoardClass=$($Board.Class)"

    # nanoCLR looks for each assembly at the next multiple of four bytes.
    $image = [IO.MemoryStream]::new()
    foreach ($assembly in $assemblies) {
        $image.Write([IO.File]::ReadAllBytes($assembly.FullName), 0, $assembly.Length)
        $image.Write([byte[]]::new(3), 0, (-$image.Length) -band 3)
    }

    if ($image.Length -gt $PartitionBytes) {
        throw "The image has $($image.Length) bytes, and the deployment partition only $PartitionBytes."
    }

    [IO.File]::WriteAllBytes($Board.Image, $image.ToArray())
    Write-Host "$($Board.Image): $($image.Length) of $PartitionBytes bytes, $($assemblies.Count) assemblies"
}

function Write-Board([hashtable] $Board, [string] $Port, [string] $Nanoff, [bool] $Update, [string] $Target, [string] $FirmwareVersion) {
    if (-not $Port) {
        throw 'Give -Port, such as /dev/ttyUSB0 or COM3. "nanoff --listports" lists them.'
    }

    $tool = Find-Tool $Nanoff 'Install it with "dotnet tool install -g nanoff", or give its path with -Nanoff.'
    if (-not (Test-Path -LiteralPath $Board.Image)) {
        throw "There is no image yet. Make it with: build.ps1 firmware -Board $($Board.Name)"
    }

    $device = '--target', ($Target ? $Target : $Board.Target), '--serialport', $Port
    if ($Update) {
        $version = @(if ($FirmwareVersion) { '--fwversion', $FirmwareVersion })
        Invoke-Tool $tool --update @device @version
    }

    # Left to itself, nanoff would write to the S3's address, which on a classic ESP32 lies inside nanoCLR.
    Invoke-Tool $tool --deploy @device --image $Board.Image --address '0x1E0000'
}
