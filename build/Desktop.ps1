# Tasks of the simulator.

function Publish-Simulator([string] $Runtime) {
    $runtimes = 'linux-x64', 'linux-arm64', 'win-x64', 'osx-arm64'
    if ($Runtime -notin $runtimes) {
        throw "Give -Runtime, one of: $($runtimes -join ', ')."
    }

    $folder = New-EmptyFolder "$Artifacts/publish/$Runtime"
    Invoke-Tool dotnet publish "$Root/simulator" -c Release -r $Runtime --self-contained -o $folder
    Write-Host "Published to $folder"
}

function Update-Pictures {
    Invoke-Tool (Find-Tool bash 'The pictures are drawn by a bash script.') "$Root/docs/pictures/make"
}
