#include "app/cli/commands.h"

namespace safet::app {

QList<Command> commands()
{
    return {windowCommand(), listenCommand(),   scanCommand(),   decodeCommand(),
            exportCommand(), simulateCommand(), radiosCommand(), checkCommand()};
}

} // namespace safet::app
