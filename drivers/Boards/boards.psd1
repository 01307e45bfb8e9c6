# For build.ps1: each board's class in this folder, and the nanoFramework firmware that `flash -Update` installs.
@{
    'odroid-go'     = @{ Class = 'OdroidGo'; Target = 'ESP_WROVER_KIT' }
    'm5stack-faces' = @{ Class = 'M5StackFaces'; Target = 'M5Core2' }
    'devkit'        = @{ Class = 'DevKit'; Target = 'ESP32_PSRAM_BLE_GenericGraphic_REV3' }
    't-deck'        = @{ Class = 'TDeck'; Target = 'ESP32_S3_OCTAL' }
}
