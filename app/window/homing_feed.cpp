#include "app/window/homing_feed.h"

#include "app/station/station.h"
#include "widgets/search/code_sheet.h"
#include "widgets/search/homing_page.h"
#include "widgets/sound/speaker.h"

namespace safet::app {

void feedHomingPage(ui::HomingPage &page, Station &station, ui::Speaker &speaker)
{
    using Page = ui::HomingPage;
    const Situation &situation = station.situation();
    // It goes on while the map is looked at.
    const auto sound = [&] {
        const std::optional<double> levelDb =
            page.toneIsOn() ? situation.level().levelDb(situation.nowS()) : std::nullopt;
        speaker.setTone(levelDb ? std::optional(ui::pitchHzOf(*levelDb)) : std::nullopt);
    };
    Page::connect(&situation, &Situation::levelChanged, &page, sound);
    Page::connect(&page, &Page::toneChosen, &page, sound);
    Page::connect(&station, &Station::ticked, &page, [&, sound] {
        const bool live = station.source().kind == Origin::Live;
        page.setRadio(station.status(),
                      live && station.settings().reception.controls.pinned == Band::Homer);
        page.setAntenna(station.instruments().antenna(),
                        station.instruments().headingAt(situation.nowS() - 0.2));
        sound();
    });
    Page::connect(&page, &Page::bearingTyped, &station, &Station::addBearing);
    Page::connect(&page, &Page::pinChosen, &page, [&](bool homerOnly) {
        station.changeSettings([=](Settings &settings) {
            settings.reception.controls.pinned =
                homerOnly ? std::optional(Band::Homer) : std::nullopt;
        });
    });
    Page::connect(&page, &Page::codeAsked, &page,
                  [&] { (new ui::CodeSheet(situation))->openOver(&page); });
}

} // namespace safet::app
