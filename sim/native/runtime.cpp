// The parts of Verilator's runtime that the cores need, as one translation unit.

#include "verilated.cpp"
#include "verilated_save.cpp"
#ifdef VERILATOR_VERSION_INTEGER
#include "verilated_threads.cpp"
#endif
