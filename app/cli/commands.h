#pragma once

#include "app/cli/command.h"

namespace safet::app {

Command windowCommand();

Command listenCommand();

Command scanCommand();

Command decodeCommand();

Command locateCommand();
Command exportCommand();

Command simulateCommand();

Command radiosCommand();

Command diagnosisCommand();

} // namespace safet::app
