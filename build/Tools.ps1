# Finding and running other programs.

# Runs a program, and fails if it does.
function Invoke-Tool {
    $program, $arguments = $args
    & $program @arguments
    if ($LASTEXITCODE -ne 0) {
        throw "$(Split-Path -Leaf $program) $($args[1]) failed with exit code $LASTEXITCODE."
    }
}

# Returns the full path of a program that is given by path, or by a name on PATH.
function Find-Tool([string] $NameOrPath, [string] $HowToGet) {
    if (Test-Path -LiteralPath $NameOrPath -PathType Leaf) {
        return Convert-Path -LiteralPath $NameOrPath
    }

    $command = Get-Command $NameOrPath -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    if (-not $command) {
        throw "Cannot find '$NameOrPath'. $HowToGet"
    }

    $command.Source
}

function New-EmptyFolder([string] $Path) {
    Remove-Item -LiteralPath $Path -Recurse -Force -ErrorAction Ignore
    (New-Item -ItemType Directory $Path).FullName
}
