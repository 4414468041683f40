//! The codes of the PN532's commands, and of their parameters: UM0701-02, section 7.

pub const DIAGNOSE: u8 = 0x00;
pub const GET_FIRMWARE_VERSION: u8 = 0x02;
pub const READ_REGISTER: u8 = 0x06;
pub const WRITE_REGISTER: u8 = 0x08;
pub const SET_SERIAL_BAUD_RATE: u8 = 0x10;
pub const SET_PARAMETERS: u8 = 0x12;
pub const SAM_CONFIGURATION: u8 = 0x14;
pub const POWER_DOWN: u8 = 0x16;
pub const RF_CONFIGURATION: u8 = 0x32;
pub const IN_DATA_EXCHANGE: u8 = 0x40;
pub const IN_COMMUNICATE_THRU: u8 = 0x42;
pub const IN_DESELECT: u8 = 0x44;
pub const IN_LIST_PASSIVE_TARGET: u8 = 0x4A;
pub const IN_RELEASE: u8 = 0x52;
pub const IN_SELECT: u8 = 0x54;
pub const IN_AUTO_POLL: u8 = 0x60;

/// Tests of Diagnose.
pub const LINE_TEST: u8 = 0x00;
pub const ATTENTION_REQUEST: u8 = 0x06;
/// A flag of SetParameters.
pub const AUTOMATIC_RATS: u8 = 0x10;
/// Items of RFConfiguration.
pub const RF_FIELD: u8 = 0x01;
pub const TIMINGS: u8 = 0x02;
pub const MAX_RETRY_COM: u8 = 0x04;
pub const MAX_RETRIES: u8 = 0x05;
pub const FIRST_ANALOG_SETTINGS: u8 = 0x0A;
pub const LAST_ANALOG_SETTINGS: u8 = 0x0D;
/// The first and the last modulation of InListPassiveTarget.
pub const TYPE_A_106: u8 = 0x00;
pub const JEWEL: u8 = 0x04;

pub fn name(code: u8) -> &'static str {
    match code {
        DIAGNOSE => "Diagnose",
        GET_FIRMWARE_VERSION => "GetFirmwareVersion",
        READ_REGISTER => "ReadRegister",
        WRITE_REGISTER => "WriteRegister",
        SET_SERIAL_BAUD_RATE => "SetSerialBaudRate",
        SET_PARAMETERS => "SetParameters",
        SAM_CONFIGURATION => "SAMConfiguration",
        POWER_DOWN => "PowerDown",
        RF_CONFIGURATION => "RFConfiguration",
        IN_DATA_EXCHANGE => "InDataExchange",
        IN_COMMUNICATE_THRU => "InCommunicateThru",
        IN_DESELECT => "InDeselect",
        IN_LIST_PASSIVE_TARGET => "InListPassiveTarget",
        IN_RELEASE => "InRelease",
        IN_SELECT => "InSelect",
        IN_AUTO_POLL => "InAutoPoll",
        _ => "unsupported command",
    }
}
