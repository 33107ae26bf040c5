#include "app/settings/settings_file.h"
#include "app/settings/settings_keys.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace safet;
using namespace safet::app;
using namespace safet::test;

class SettingsFileTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_path;

    SettingsFile holding(const QByteArray &text) const
    {
        putFile(m_path, text);
        return SettingsFile(m_path);
    }

private slots:
    void init() { m_path = m_folder.filePath(QTest::currentTestFunction()); }

    void keepsEveryKindOfValue()
    {
        Settings settings;
        settings.reception = {
            {"driver=rtlsdr,serial=1"},
            {{{{{433.95e6}, {243e6}, infoOf(Band::Ais).frequenciesHz}}}, true, false},
            {-12.5, 30, Band::Homer, true, true}};
        settings.position.source = PositionSource::Typed;
        settings.position.latitudeDeg = -38.998889;
        settings.units = {CoordinateFormat::DegreesMinutes, DistanceUnit::Kilometres};
        settings.tileFolder = "/média/tuiles";
        settings.aisInput = "/dev/ttyUSB1";
        settings.volumePercent = 5;
        settings.knownBeacons = {{"2E1C010002FFBFF", "Jérémy"}, {"970000099", "Raft"}};
        SettingsFile(m_path).save(settings);

        const SettingsFile read(m_path);
        QCOMPARE(read.warnings(), QStringList());
        QVERIFY(read.settings() == settings);
        QVERIFY(contentsOf(m_path).contains("\"version\": 1"));
    }

    void readsWhatEditorsSave()
    {
        using enum QStringConverter::Encoding;
        for (const auto encoding : {Utf8, Utf16LE, Utf16BE}) {
            const SettingsFile file =
                holding(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(
                    QString("{\r\n\"theme\": \"Night\", \"tile_folder\": \"é\"\r\n}\r\n")));
            QCOMPARE(file.warnings(), QStringList());
            QCOMPARE(file.settings().theme, ui::Theme::Night);
            QCOMPARE(file.settings().tileFolder, "é");
        }
    }

    void namesEachBadValueAndKeepsTheRest()
    {
        const SettingsFile file = holding(
            R"({"homer_hz": [121.5], "latitude": "138", "muted": 1, "thme": "dark", "ppm": 3})");
        Settings expected;
        expected.reception.controls.ppm = 3;
        QVERIFY(file.settings() == expected);
        for (const char *name : {"homer_hz", "latitude", "muted", "thme"})
            QCOMPARE(file.warnings().filter(QString(' ') + name).size(), 1);
    }

    void readsBeaconsAsTheyAreTypedAndNamesEachBadOne()
    {
        const SettingsFile file = holding(R"({"known_beacons": [
            {"id": " 2e1c0 10002 ffbff", "name": " Pilot "},
            {"id": "2E1C010002FFBF", "name": "Short"},
            {"id": "FFFE2F96E63204D22729465821F78020001B", "name": "Commander"},
            {"id": 972000001, "name": 4}, {"id": "970 000 099", "name": "Raft"},
            {"id": "970000099", "name": "Raft"}, {"id": "970000099", "name": "Twice"},
            {"id": 97000009.5, "name": "Half"}, {"id": "970000098"}, "Bare"]})");
        const std::vector<NamedBeacon> expected{{"2E1C010002FFBFF", "Pilot"},
                                                {"2DCC6409A4FFBFF", "Commander"},
                                                {"972000001", "4"},
                                                {"970000099", "Raft"}};
        QVERIFY(file.settings().knownBeacons == expected);
        QCOMPARE(file.warnings().size(), 5);
        for (const char *entry : {"Short", "Twice", "Half", "970000098", "Bare"})
            QCOMPARE(file.warnings().filter(entry).size(), 1);
    }

    void damagedFileIsKeptAsideOnSaving()
    {
        const QByteArray text = "{\n\"ppm\": 3,\n\"theme\" \"dark\"\n}";
        SettingsFile file = holding(text);
        QVERIFY2(file.warnings().at(0).contains("line 3"), qPrintable(file.warnings().at(0)));
        file.save({});
        QCOMPARE(file.warnings(), QStringList());
        QCOMPARE(contentsOf(m_path + ".damaged-1"), text);
    }

    void laterVersionIsReadButNeverWritten()
    {
        const QByteArray text = R"({"version": 2, "ppm": 3, "new": true})";
        SettingsFile file = holding(text);
        QCOMPARE(file.settings().reception.controls.ppm, 3);
        file.save({});
        QVERIFY(file.warnings().at(0).contains("later version"));
        QCOMPARE(contentsOf(m_path), text);
    }

    void everyKeyIsDocumented()
    {
        const QString page = contentsOf(sourcePath("docs/settings.md"));
        Settings settings;
        for (const SettingsKey &key : keysOf(settings))
            QVERIFY2(page.contains('`' + key.name + '`'), qPrintable(key.name));
    }
};

SAFET_TEST(SettingsFileTest)
#include "settings_file_test.moc"
