// One Verilated FPGA of a board, a clock at a time. It is compiled as shim.cpp is, and src/native.rs declares the
// same structure.

namespace {

void* create() { return new Design; }

void destroy(void* handle) { delete static_cast<Design*>(handle); }

uint32_t step(void* handle, uint32_t inputs) {
    Design& fpga = *static_cast<Design*>(handle);
    fpga.clock(inputs);
    return fpga.top.outputs;
}

struct Functions {
    decltype(&::create) create;
    decltype(&::destroy) destroy;
    decltype(&::step) step;
};

}  // namespace

extern "C" __attribute__((visibility("default"))) const void* ENTRY() {
    static const Functions functions{create, destroy, step};
    return &functions;
}
