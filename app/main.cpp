#include "app/cli/program.h"
#include "dsp/source/radio/driver_thread.h"

#include <cstdio>
#include <cstdlib>

int main(int argc, char **argv)
{
    const int status = safet::app::runProgram(argc, argv);
    if (safet::dsp::anyThreadWasAbandoned()) {
        std::fflush(nullptr);
        std::_Exit(status);
    }
    return status;
}
