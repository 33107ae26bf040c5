#include "core/navigation/navigation.h"
#include "core/typed/bearing_text.h"
#include "core/typed/position_text.h"
#include "core/typed/time_text.h"
#include "tests/support/dice.h"
#include "tests/support/test_registry.h"

#include <QTest>

using namespace safet;

class TypedTextTest : public QObject
{
    Q_OBJECT

    using Cases = std::initializer_list<std::pair<const char *, const char *>>;

    static bool isAt(const Reading<Place> &place, const QGeoCoordinate &truth)
    {
        return place && coordinateOf(*place).distanceTo(truth) < 3;
    }

    /// Lists every case whose result lacks the expected words.
    static QString missed(Cases cases, const std::function<QString(const QString &)> &read)
    {
        QString misses;
        for (const auto &[text, expected] : cases) {
            if (!read(text).contains(expected))
                misses += QString("\n%1 gave %2").arg(text, read(text));
        }
        return misses;
    }

    static QString placeWords(const Reading<Place> &place)
    {
        return place ? QString::asprintf("<%.3f %.3f>", place->latitudeDeg, place->longitudeDeg)
                     : place.cause;
    }

    static constexpr const char *here = "<44.300 -72.750>";

private slots:
    void readsBackWhatItPrints()
    {
        const QGeoCoordinate pool(38.99889, -76.84111);
        QCOMPARE(formatCoordinate(pool, CoordinateFormat::Utm), "18S 340567 4318266");
        QCOMPARE(formatCoordinate(pool, CoordinateFormat::Mgrs), "18S UJ 40566 18265");
        for (const char *text :
             {"38.99889,-76.84111", "38,99889 -76,84111", "38 59.933 N 76 50.467 W",
              "N38 59.933 W76 50.467", "18suj4056718265", "18N 340567 4318266"})
            QVERIFY2(isAt(readPosition(text), pool), text);

        std::vector<QGeoCoordinate> places{pool, {-54.8, -68.3}, {78.2, 15.6}, {-0.001, 179.999}};
        const double carry = 59.9995 / 60;
        for (const double north :
             {0.0, 1e-7, carry, 32.0, 39 + carry, 40.0, 80.0, 84.0, 89 + carry, 90.0}) {
            for (const double east : {0.0, 1e-7, 6.0, 9 + carry, 179 + carry, 180.0})
                places.insert(places.end(), {{north, east}, {-north, -east}});
        }
        test::Dice dice(1);
        for (int i = 0; i < 300; ++i)
            places.emplace_back(dice.between(-90, 90), dice.between(-180, 180));
        for (const QGeoCoordinate &place : places) {
            for (int i = 0; i <= static_cast<int>(CoordinateFormat::Mgrs); ++i) {
                const auto format = static_cast<CoordinateFormat>(i);
                const QString text = formatCoordinate(place, format);
                QVERIFY2(isAt(readPosition(text), place), qPrintable(text));
                QVERIFY2(isAt(readPosition(formatLatitude(place.latitude(), format),
                                           formatLongitude(place.longitude(), format), {}),
                              place),
                         qPrintable(text));
                const auto found = findPositions("Seen at 14:03 " + text + " by 2 teams");
                const bool polarGrid = text[0].isLetter();
                QVERIFY2(polarGrid || (found.size() == 1 && isAt(found[0].place, place)),
                         qPrintable(text));
            }
        }
    }

    void readsAnAngleAlone()
    {
        for (const char *text : {"-0.5", "−0,5", " 0 30 s ", "S 0°30'", "-0 30 00", "0º30’0”S",
                                 "0030S", "-5.0E-01", "0 30 sud"})
            QVERIFY2(readLatitude(text).value == -0.5, text);
        for (const char *text :
             {"", "N", "91", "90 1", "-38 S", "N 38 S", "38 W", "38.5 30", "38 61", "1 2 3 4",
              "1e1", "nan", "38 -5", "38.9, 76.8", "4424.929"})
            QVERIFY2(!readLatitude(text), text);
        QVERIFY(!readLongitude("180.1"));
        QCOMPARE(*readLongitude("72.5", {.east = -1}), -72.5);
        QCOMPARE(*readLongitude("72.5 E", {.east = -1}), 72.5);
    }

    void readsPositionsOrNamesTheCause()
    {
        const QString misses =
            missed({{"44-18.00N 072-45.00W", here},
                    {"4418.0N 07245.0W", here},
                    {"441800N0724500W", here},
                    {"4418N/7245W", here},
                    {"44°18,00' N 72°45,00' O", here},
                    {"44 18 nord, 72 45 ouest", here},
                    {"72.75 oeste 44.3 norte", here},
                    {"W72 45 N44 18", here},
                    {"(44.3, -72.75)", here},
                    {"Lat: 44.3 Long: -72.75", here},
                    {"lon=-72.75, lat=44.3", here},
                    {"44°18'.0N 72°45'.0W", here},
                    {"44 deg 18 min N 72 deg 45 min W", here},
                    {"44d18m00sN 72d45m00sW", here},
                    {"44N18 72W45", here},
                    {"44 18.0 N - 072 45.0 W", here},
                    {"4.43E+01 -7.275E+01", here},
                    {"44.18.000N 72.45.000W", here},
                    {"18T 679477mE 4907659mN", here},
                    {"56S 334000 6250000", "<-33.8"},
                    {"18 south 677579 4901968", "<-46.0"},
                    {"3636.4N 11735.4W", "<36.607 -117.590>"},
                    {"38 59 16 50", "where the latitude"},
                    {"18S UJ 405 18265", "as many digits"},
                    {"18T 340567 4318266", "not in band T"},
                    {"18S 677579 4901968", "not in band S"},
                    {"18 677579 4901968", "no band"},
                    {"61S 340567 4318266", "its grid"},
                    {"91,0", "over 90"},
                    {"38.9", "no position"},
                    {"44.3 N -72.75 W", "both a sign"},
                    {"44 61 N 72 45 W", "60 or more"}},
                   [](const QString &text) { return placeWords(readPosition(text)); });
        QVERIFY2(misses.isEmpty(), qPrintable(misses));
    }

    void findsPositionsInText()
    {
        const QString misses =
            missed({{"Position 1: 44.300N 72.750W", "[44.300N 72.750W]<44.300 -72.750>"},
                    {"1403Z 44 18.0N 072 45.0W", here},
                    {"Merge 2 44 18.0N 072 45.0W", "[44 18.0N 072 45.0W]<44.3"},
                    {"at 14:03 44.300N 72.750W.", here},
                    {"PSN 4418N 07245W", here},
                    {"44 18.00 N\n   - 072 45.00 W", here},
                    {"LAT: 44 18.0N LONG: 072 45.0W", here},
                    {"Latitude: 44.3000\nLongitude: -72.7500", here},
                    {"Latitud 44,3 norte, longitud 72,75 oeste", here},
                    {"N44 18.0 W072 45.0 79 PERCENT", here},
                    {"406.025 44.300, -72.750", here},
                    {"44°18′ N 72°45′00″ O", here},
                    {"44-18N 072-45W", here},
                    {"2 44 18N 072 45W", "not clear"},
                    {"44 61.0N 072 45.0W", "60 or more"},
                    {"at 44 18.0N", "half"},
                    {"24 DEC 2026 1440 UTC 406.025 121.500 MHZ", "none"}},
                   [](const QString &text) {
                       const auto found = findPositions(text);
                       return found.size() != 1
                                ? QString(found.empty() ? "none" : "several")
                                : u'[' + text.mid(found[0].start, found[0].end - found[0].start)
                                      + u']' + placeWords(found[0].place);
                   });
        QVERIFY2(misses.isEmpty(), qPrintable(misses));
    }

    void questionsAFarPlace()
    {
        const Place boat{36.9, -76};
        QVERIFY(
            farPlaceQuestion({36.9, 75.9}, boat, "us").endsWith("from us. Is the longitude west?"));
        QVERIFY(farPlaceQuestion({-36.9, -75.9}, boat, "us").endsWith("latitude north?"));
        QVERIFY(farPlaceQuestion({-76, 36.9}, boat, "us").endsWith("swapped?"));
        QVERIFY(farPlaceQuestion({48, 4.5}, {48, -4.6}, "us").endsWith("west?"));
        QVERIFY(farPlaceQuestion({39, -72}, boat, "us").isEmpty());
        QVERIFY(!liesAContinentFrom({0.1, 179.9}, {-0.1, -179.9}));
    }

    void readsBearings()
    {
        const QString misses =
            missed({{"034", "<34 ? 0>"},
                    {"034 mag", "<34 M 0>"},
                    {"034°M", "<34 M 0>"},
                    {"34,5° vrai", "<34.5 T 0>"},
                    {"34 grados verdaderos", "<34 T 0>"},
                    {"34 (magnético)", "<34 M 0>"},
                    {"M034", "<34 M 0>"},
                    {"45° T +/- 10°", "<45 T 10>"},
                    {"3.4E+01", "<34 ? 0>"},
                    {"S 30 W", "<210 ? 0>"},
                    {"34 Nm", "<34 M 0>"},
                    {"361", "0 to 360"},
                    {"-5", "0 to 360"},
                    {"34 grid", "neither"},
                    {"300 mils", "neither"}},
                   [](const QString &text) {
                       const Reading<TypedBearing> read = readBearing(text);
                       return !read ? read.cause
                                    : QString::asprintf("<%g %s %g>", read->degrees,
                                                        !read->north                 ? "?"
                                                        : read->north == North::True ? "T"
                                                                                     : "M",
                                                        read->doubtDeg.value_or(0));
                   });
        QVERIFY2(misses.isEmpty(), qPrintable(misses));
    }

    void readsTimes()
    {
        const char *clock = "< 14:03:00 ?>";
        const char *zulu = "<2026-12-20 14:03:00 0>";
        const char *local = "<2026-12-20 14:03:00 ?>";
        const QString misses =
            missed({{"14:03", clock},
                    {"14h03", clock},
                    {"14 h 03", clock},
                    {"1403", clock},
                    {"2:03 p. m.", clock},
                    {"14.03", clock},
                    {"1403L", clock},
                    {"1403 hrs", clock},
                    {"0.585416667", clock},
                    {"12:05 AM", "< 00:05:00 ?>"},
                    {"14h", "< 14:00:00 ?>"},
                    {"1403Z", "< 14:03:00 0>"},
                    {"14:03 EST", "< 14:03:00 -18000>"},
                    {"14:03:27 UTC+1", "< 14:03:27 3600>"},
                    {"201403Z DEC 26", zulu},
                    {"201403ZDEC2026", zulu},
                    {"201403Z", zulu},
                    {"20 DEC 26 1403 UTC", zulu},
                    {"2026-12-20T14:03:00Z", zulu},
                    {"20261220T140300Z", zulu},
                    {"1403Z 20 DEC", zulu},
                    {"20 déc. 2026 à 14h03 TU", zulu},
                    {"20 de diciembre de 2026, 14:03", local},
                    {"Sunday, Dec 20th, 2026 2:03 PM", local},
                    {"12/20/26 14:03", local},
                    {"20.12.2026 14:03", local},
                    {"20-Dec-26 14:03", local},
                    {"46376.585416667", local},
                    {"3 juillet 2026", "<2026-07-03  ?>"},
                    {"03/04/2026", "<2026-04-03  ?>"},
                    {"31/02/2026", "calendar"},
                    {"25:00", "not like"},
                    {"14", "not like"},
                    {"14:03 XYZ", "not like"}},
                   [](const QString &text) {
                       const Reading<TypedTime> read =
                           readTime(text, {.near = QDate(2026, 12, 25)});
                       return !read ? read.cause
                                    : QString("<%1 %2 %3>")
                                          .arg(read->date.value_or(QDate()).toString(Qt::ISODate),
                                               read->time.value_or(QTime()).toString(),
                                               read->zoneS ? QString::number(*read->zoneS) : "?");
                   });
        QVERIFY2(misses.isEmpty(), qPrintable(misses));
    }
};

SAFET_TEST(TypedTextTest)
#include "typed_text_test.moc"
