#include "tests/support/scenery.h"
#include "tests/support/scratch.h"
#include "tests/support/test_registry.h"
#include "tests/support/touch.h"
#include "widgets/records/decode_sheet.h"
#include "widgets/records/message_sheet.h"
#include "widgets/sheets/file_sheet.h"
#include "widgets/sheets/form.h"

#include <QLineEdit>
#include <QListWidget>
#include <QSignalSpy>
#include <QTemporaryDir>

using namespace safet;
using namespace safet::test;

class SheetsTest : public QObject
{
    Q_OBJECT

private slots:
    void numberIsTypedByTouchAndChecked()
    {
        std::optional<double> ppm = 5;
        auto *form = new ui::Form;
        form->addNumber(
            "ppm", {-200, 200}, {}, [&] { return ppm; }, [&](auto value) { ppm = value; });
        Stage stage(form);
        tap(stage, "5");
        typeOnKeypad(stage, "-900");
        tap(stage, "accept");
        QCOMPARE(ppm, 5);
        QCOMPARE(textOf(stage, "note"), "Enter a number from -200 to 200.");
        typeOnKeypad(stage, "\b.5");
        tap(stage, "accept");
        QCOMPARE(ppm, -90.5);
        QVERIFY(shown<ui::Button>(stage, "-90.5"));
    }

    void aPlaceAContinentFromTheBoatIsQuestioned()
    {
        std::optional<Place> place;
        auto *form = new ui::Form;
        form->addPlace(
            "Place", "None", CoordinateFormat::Degrees, [&] { return place; },
            [&](auto typed) { place = typed; }, Place{36.9, -76});
        Stage stage(form);
        tap(stage, "None");
        typeOnKeypad(stage, "36 56.5 75 62.5");
        tap(stage, "accept");
        QVERIFY(textOf(stage, "note").contains("60 or more minutes"));
        typeOnKeypad(stage, "\b\b\b\b52.5");
        tap(stage, "accept");
        tap(stage, "accept");
        QVERIFY(!place
                && textOf(stage, "note").contains("NM from the boat. Is the longitude west?"));
        tapAgain(stage, "accept");
        QCOMPARE(place.value().longitudeDeg, 75.875);
    }

    void numbersMayHaveACommaButMustBeNumbers()
    {
        const ui::NumberRange range{0, 500};
        QCOMPARE(range.read("121,65"), 121.65);
        for (const char *text : {"", "nan", "inf", "1.2.3", "501"})
            QVERIFY2(!range.read(text), text);
    }

    void fileIsChosenByTouch()
    {
        const QTemporaryDir folder;

        putFile(folder.filePath("trip/a.cu8"), "x");
        Stage stage(new QWidget);
        auto *sheet =
            new ui::FileSheet("Open", ui::FileSheet::Mode::Open, {{"Here", folder.path()}});
        QSignalSpy chosen(sheet, &ui::FileSheet::chosen);
        sheet->openOver(&stage);
        tap(stage, "Here");
        tapRow(shown<QListWidget>(stage), 0);
        tapRow(shown<QListWidget>(stage), 0);
        tap(stage, "accept");
        QCOMPARE(chosen.size(), 1);
        QCOMPARE(chosen[0][0], folder.filePath("trip/a.cu8"));
        QVERIFY(!shown<ui::Sheet>(stage));
    }

    void savingAsksBeforeItReplaces()
    {
        const QTemporaryDir folder;
        putFile(folder.filePath("old.kml"), "x");
        Stage stage(new QWidget);
        auto *sheet = new ui::FileSheet("Save", ui::FileSheet::Mode::Save, {}, "new.kml");
        QSignalSpy chosen(sheet, &ui::FileSheet::chosen);
        sheet->enter(folder.path());
        sheet->openOver(&stage);
        tap(stage, "Keyboard");
        typeOnKeypad(stage, "old");
        tap(stage, "Done");
        tap(stage, "Save");
        QVERIFY(chosen.isEmpty());
        QVERIFY(textOf(stage, "note").startsWith("old.kml exists"));
        tap(stage, "Save");
        QCOMPARE(chosen.value(0).value(0), folder.filePath("old.kml"));
    }

    void hexIdIsTypedAndDecoded()
    {
        Stage stage(new ui::DecodeSheet({}));
        typeOnKeypad(stage, "2E1C010002FFBF");
        tap(stage, "Decode");
        QVERIFY(textOf(stage, "note").contains("14"));
        typeOnKeypad(stage, "F");
        tap(stage, "Decode");
        QVERIFY(shown<ui::MessageSheet>(stage));
        const auto *fields = shown<ui::RecordTable>(stage);
        QString all;
        for (int row = 0; row < fields->model()->rowCount(); ++row)
            all += rowText(*fields, row) + u'\n';
        QVERIFY2(all.contains(QRegularExpression("27–36\n01011100 00\n.+\n.*United States")),
                 qPrintable(all));
    }

    void badLineOfAListIsNamedAndTheRestDecoded()
    {
        const QTemporaryDir folder;
        putFile(folder.filePath("list.txt"), QByteArray("\xEF\xBB\xBF") + challengeHex.data()
                                                 + "\r\n\r\n2E1CO10002FFBFF\r\n"
                                                 + secondGenerationHex.data());
        auto *sheet = new ui::DecodeSheet({});
        Stage stage(sheet);
        sheet->decodeFile(folder.filePath("absent.txt"));
        QVERIFY(textOf(stage, "note").contains("absent.txt"));
        sheet->decodeFile(folder.filePath("list.txt"));
        QVERIFY(shown(stage, "Decoded: 2 of 3"));
        auto *list = shown<ui::RecordTable>(stage);
        QVERIFY(rowText(*list, 1).startsWith("3\nNOT READ"));
        tapRow(list, 2);
        const Message second = decodeHex(secondGenerationHex);
        QVERIFY(shown(stage, QString::fromStdString(second.hexId)));
        QCOMPARE(shown<ui::RecordTable>(stage)->model()->rowCount(), std::ssize(fieldsOf(second)));
    }
};

SAFET_TEST(SheetsTest)
#include "sheets_test.moc"
