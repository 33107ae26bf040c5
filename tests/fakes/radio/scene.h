#pragma once

// The fake drivers play in real time what a text file describes, and follow it as it changes. The
// variable SAFET_FAKE_SCENE names it. Each line is `key=value,...`: first the air, then the radios.
//
//   epoch_s=1234.5,pace=1,burst_s=1,period_s=3,burst_db=60,homer_db=55
//   driver=fake,serial=1,retune_ms=52,gain_ms=20,fails_every=500,rate=1024000,health=sound
//   driver=rtlsdr,serial=2,model=v4,permitted=no
//
// epoch_s is the monotonic clock at the scene's time 0; without it, time starts with the driver.
// pool=1 plays the whole pool test, at burst_db and homer_db. Otherwise the homer ends at stop_s.
// ais=1 adds an AIS message every 2 s.
// pace is how many of the scene's seconds pass in a real one.
// health is sound, stalled, unplugged, broken or hung. A radio without a line is unplugged.

#include "tests/fakes/radio/simulated_radio.h"

namespace safet::test {

inline constexpr const char *sceneVariable = "SAFET_FAKE_SCENE";

/// The radios of one driver that are plugged in.
std::vector<dsp::RadioArguments> sceneRadios(const std::string &driver);

/// What the scene says of the radio now. Empty if it is unplugged.
dsp::RadioArguments currentLineOf(const dsp::RadioArguments &radio);

/// Whether the radio is plugged in, and well.
RadioHealth healthOf(const dsp::RadioArguments &radio);

/// Adds a line to the file beside the scene that tells a test what was done to its radios.
void logToScene(const std::string &line);

double numberOf(const dsp::RadioArguments &line, const char *key, double otherwise);
RadioModel modelOf(const dsp::RadioArguments &radio);

/// How many of the scene's seconds pass in a real one.
double scenePace();

/// A radio of the scene, with the air that the scene has now.
std::shared_ptr<SimulatedRadio> playScene(const dsp::RadioArguments &radio,
                                          const RadioModel &model);

} // namespace safet::test
