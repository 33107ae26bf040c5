#pragma once

#include "app/reception/pipeline.h"
#include "app/station/host.h"
#include "app/station/station.h"
#include "app/window/dashboard.h"
#include "app/window/main_window.h"

#include <QTemporaryDir>

namespace safet::test {

/// The whole program in a window of the case's size, on a machine and radios of the test's own.
class CaseRig
{
public:
    explicit CaseRig(const app::SourceChoice &source = {}, const QString &language = "en");

    /// As if the detectors had found it.
    void hear(const Event &event);
    /// Waits until the Station has passed on what the radios say now.
    void settle();
    /// Opens a menu, and taps the item whose text begins so.
    void chooseFromMenu(const QString &menu, const QString &item);
    /// Types a path into the open file sheet, and confirms it.
    void choosePath(const QString &path);
    void changeSettings(const std::function<void(app::Settings &)> &change);

    QTemporaryDir root;
    ReceptionStatus radios;
    int radioStarts = 0;
    app::Station station;
    std::unique_ptr<app::MainWindow> window;

private:
    app::Host host();

    EventSink m_sink;
};

} // namespace safet::test
