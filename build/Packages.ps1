# Getting nanoFramework's packages. These are the versions for CoreLibrary 1.17.11.

$DevicePackages = [ordered]@{
    'nanoFramework.Runtime.Events'       = '1.11.37'
    'nanoFramework.Runtime.Native'       = '1.7.11'
    'nanoFramework.ResourceManager'      = '1.2.32'
    'nanoFramework.System.Collections'   = '1.5.75'
    'nanoFramework.System.Text'          = '1.3.42'
    'nanoFramework.System.IO.Streams'    = '1.1.96'
    'nanoFramework.System.IO.FileSystem' = '1.1.93'
    'nanoFramework.System.IO.Hashing'    = '1.0.40'
    'nanoFramework.Graphics'             = '1.2.53'
    'nanoFramework.Hardware.Esp32'       = '1.6.40'
    'nanoFramework.System.Device.Adc'    = '1.1.24'
    'nanoFramework.System.Device.Gpio'   = '1.1.62'
    'nanoFramework.System.Device.I2c'    = '1.1.29'
    'nanoFramework.System.Device.I2s'    = '1.0.28'
    'nanoFramework.System.Device.Pwm'    = '1.1.23'
}

$PackageVersions = $DevicePackages + @{
    'nanoFramework.CoreLibrary'                 = (Select-Xml -LiteralPath "$Root/firmware/NanoFramework.props" '//CoreLibraryVersion').Node.InnerText
    'nanoFramework.TestFramework'               = '3.0.80'
    'nanoFramework.Tools.MetadataProcessor.CLI' = '3.0.100'
}

# Finds a package in a folder that is laid out by `dotnet restore` or by `nuget restore`.
function Find-Package([string] $Id, [string] $Folder) {
    $version = $PackageVersions[$Id]
    "$Folder/$($Id.ToLowerInvariant())/$version", "$Folder/$Id.$version" | Where-Object { Test-Path -LiteralPath $_ } | Select-Object -First 1
}

# Returns the folder of each package. They come from $Folder if it is given, and else are restored from NuGet.
function Get-Packages([string[]] $Ids, [string] $Folder) {
    $advice = "Put them there as ID/VERSION or ID.VERSION, or leave out -Packages to restore them from NuGet."
    if (-not $Folder) {
        $Folder = "$Artifacts/packages"
        $advice = "NuGet did not supply them: see $Folder/restore.log. Check your package sources, or give a folder that has them with -Packages DIR."
        if ($Ids | Where-Object { -not (Find-Package $_ $Folder) }) {
            Restore-Packages $Ids $Folder
        }
    }

    $missing = $Ids | Where-Object { -not (Find-Package $_ $Folder) } | ForEach-Object { "  $_ $($PackageVersions[$_])" }
    if ($missing) {
        throw (@("These packages are not in ${Folder}:") + $missing + $advice) -join "`n"
    }

    $Ids | ForEach-Object { Convert-Path -LiteralPath (Find-Package $_ $Folder) }
}

# The packages name no framework that the SDK knows, so they are only downloaded.
function Restore-Packages([string[]] $Ids, [string] $Folder) {
    $downloads = $Ids | ForEach-Object { "<PackageDownload Include='$_' Version='[$($PackageVersions[$_])]' />" }
    $project = New-Item -Force "$Folder/restore.proj" -Value "<Project Sdk='Microsoft.NET.Sdk'><ItemGroup>$downloads</ItemGroup></Project>"
    dotnet restore $project.FullName --packages $Folder > "$Folder/restore.log"
}

# Gathers the assemblies of some packages in one folder, each as .dll and as .pe.
function Copy-Libraries([string[]] $Ids, [string] $Packages, [string] $To) {
    $folders = Get-Packages $Ids $Packages
    $To = New-EmptyFolder $To
    foreach ($package in $folders) {
        Get-ChildItem -LiteralPath "$package/lib" -File | Where-Object Extension -In '.dll', '.pe' | Copy-Item -Destination $To
    }

    $To
}
