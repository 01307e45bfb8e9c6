# A board's deployment image.

# The deployment partition of a classic ESP32 with 4 MB of flash. Larger chips and the S3 have more.
$PartitionBytes = 0x1C0000

function Get-Board([string] $Name) {
    $boards = Import-PowerShellDataFile -LiteralPath "$Root/drivers/Boards/boards.psd1"
    if (-not $boards.ContainsKey($Name)) {
        throw "Give -Board, one of: $(($boards.Keys | Sort-Object) -join ', ')."
    }

    $boards[$Name] + @{ Name = $Name; Image = "$Artifacts/firmware/$Name.bin"; Folder = "$Artifacts/firmware/$Name" }
}

function New-Image([hashtable] $Board, [string] $Packages, [string] $MetadataProcessor) {
    # A build that fails must not leave an older image to be flashed.
    Remove-Item -LiteralPath $Board.Image -ErrorAction Ignore
    $assemblies = Build-ForDevice "$Root/drivers" $Board.Folder @($DevicePackages.Keys) $Packages $MetadataProcessor "-p:BoardClass=$($Board.Class)"

    # nanoCLR looks for each assembly at the next multiple of four bytes.
    $image = [IO.MemoryStream]::new()
    foreach ($assembly in $assemblies) {
        $image.Write([IO.File]::ReadAllBytes($assembly.FullName), 0, $assembly.Length)
        $image.Write([byte[]]::new(3), 0, (-$image.Length) -band 3)
    }

    if ($image.Length -gt $PartitionBytes) {
        throw "The image has $($image.Length) bytes, and the deployment partition only $PartitionBytes."
    }

    # nanoCLR searches the whole partition, and would also load what is left there of an earlier, larger program.
    $padded = [byte[]]::new($PartitionBytes)
    [Array]::Fill($padded, [byte]0xFF)
    $image.ToArray().CopyTo($padded, 0)
    [IO.File]::WriteAllBytes($Board.Image, $padded)
    Write-Host "$($Board.Image): $($image.Length) of $PartitionBytes bytes, $($assemblies.Count) assemblies"
}
