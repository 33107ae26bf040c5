#include "tests/app/window/case_rig.h"

#include "tests/support/touch.h"

#include <QLineEdit>
#include <QMenuBar>
#include <QSignalSpy>

namespace safet::test {
namespace {

class ObedientRadios : public app::Reception
{
public:
    explicit ObedientRadios(const ReceptionStatus &status) : m_status(status) {}

    ReceptionStatus status() const override { return m_status; }
    app::Pipeline &pipeline() override { return m_pipeline; }

private:
    const ReceptionStatus &m_status;
    app::Pipeline m_pipeline{{}, [](const Event &) {}};
};

} // namespace

CaseRig::CaseRig(const app::SourceChoice &source, const QString &language)
    : station(root.filePath("data"), host())
{
    for (BandStatus &band : radios.bands)
        band = {true, true, 1, false, 30, "Generic RTL2832U OEM, serial 00000001"};
    changeSettings([&](app::Settings &settings) {
        settings.language = language;
        settings.muted = true;
    });
    station.start(source);
    window = std::make_unique<app::MainWindow>(station);
    window->show();
    QCoreApplication::processEvents();
}

app::Host CaseRig::host()
{
    app::Host machine;
    machine.root = root.path();
    machine.clock = [] {
        app::ClockReading reading = app::readSystemClock();
        reading.set = true;
        return reading;
    };
    machine.radios = [this](EventSink sink) {
        m_sink = std::move(sink);
        ++radioStarts;
        return std::make_unique<ObedientRadios>(radios);
    };
    return machine;
}

void CaseRig::hear(const Event &event)
{
    m_sink(event);
}

void CaseRig::settle()
{
    QVERIFY(QSignalSpy(&station, &app::Station::ticked).wait(30'000));
    QCoreApplication::processEvents();
}

void CaseRig::chooseFromMenu(const QString &menu, const QString &item)
{
    auto *bar = window->findChild<QMenuBar *>();
    auto *popup = window->findChild<QMenu *>(menu);
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(popup->menuAction()).center());
    QTRY_VERIFY(popup->isVisible());
    for (QAction *action : popup->actions()) {
        if (action->text().startsWith(item)) {
            QTest::mouseClick(popup, Qt::LeftButton, {}, popup->actionGeometry(action).center());
            return;
        }
    }
    QFAIL(qPrintable("no menu item " + item));
}

void CaseRig::choosePath(const QString &path)
{
    auto *name = shown<QLineEdit>(*window);
    QVERIFY(name);
    name->setText(path);
    tap(*window, "accept");
}

void CaseRig::changeSettings(const std::function<void(app::Settings &)> &change)
{
    app::Settings settings = station.settings();
    change(settings);
    station.setSettings(settings);
}

} // namespace safet::test
