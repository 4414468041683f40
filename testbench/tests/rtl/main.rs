//! The tests that run the generated Verilog. The engine checks the shape and the delay of every answer.

mod air;
mod anticollision;
mod board;
mod classic;
mod cut_short;
mod dut;
mod faults;
mod formal;
mod guards;
mod host;
mod idle;
mod lighting;
mod measures;
mod ntag;
mod reset;
mod review;
mod robustness;
mod scripts;
mod synthesis;
mod tearing;
mod verify;
mod vicinity;
mod vicinity_tearing;
mod waveform;
