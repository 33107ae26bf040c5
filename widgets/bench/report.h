#pragma once

#include "core/check/check_result.h"

namespace safet::ui {

/// Saves the beacon check of every beacon and homer in `runs` as a PDF, replacing the file
/// atomically. Needs a QApplication, but no display. Throws ExportError.
void saveReport(const std::vector<RunLog> &runs, const BenchSetup &setup, const QString &path);

} // namespace safet::ui
