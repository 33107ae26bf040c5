#include "app/window/window_actions.h"
#include "core/situation/wording.h"
#include "tests/app/window/case_rig.h"
#include "tests/support/scenery.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"

using namespace safet;
using namespace safet::test;

class LanguageTest : public QObject
{
    Q_OBJECT

private slots:
    void changesWhileListening()
    {
        QCOMPARE(app::Language::available(), (QStringList{"en", "es", "fr"}));
        CaseRig rig({}, "fr");
        rig.hear(sweepingHomer(1, HomerState::Present));
        rig.settle();
        QCOMPARE(textOf(*rig.window, "homerState"), "PRÉSENT");
        tap(*rig.window, "Réglages");
        tap(*rig.window, "Español");
        tap(*rig.window, "Directo");
        QCOMPARE(textOf(*rig.window, "homerState"), "PRESENTE");
        QCOMPARE(rig.radioStarts, 1);
    }

    void theRadiosWordsAreTranslatedAroundTheDrivers()
    {
        const Cause stall = cause::within("Generic RTL2832U %1", cause::noSamples);
        QCOMPARE(causeText(stall), "Generic RTL2832U %1: no samples for 2 s");
        app::Language language;
        language.use("es");
        QCOMPARE(causeText(stall), "Generic RTL2832U %1: sin muestras durante 2 s");
        QCOMPARE(stall.english(), "Generic RTL2832U %1: no samples for 2 s");
        QCOMPARE(causeText(cause::recordingStopped(cause::diskFull)),
                 "Grabación detenida: el disco está lleno");
        QCOMPARE(causeText("usb_claim_interface error -6"), "usb_claim_interface error -6");
    }

    void aRecordingsErrorIsTranslated()
    {
        CaseRig rig({}, "fr");
        rig.window->dashboard().windowActions().replay(rig.root.filePath("gone.wav"));
        QVERIFY(textOf(*rig.window, "noticeText").endsWith("fichier introuvable"));
    }
};

SAFET_TEST(LanguageTest)
#include "language_test.moc"
