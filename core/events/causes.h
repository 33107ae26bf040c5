#pragma once

// Everything that the radios, the recordings and the recorder can report, and its words.

#include "core/events/cause.h"

namespace safet::cause {

constexpr auto within = Phrase("Radio", "%1: %2");
constexpr auto noUsableRate = Phrase("Radio", "it has no sample rate between 16 kS/s and 20 MS/s");
constexpr auto sameSerial =
    Phrase("Radio", "Two radios have the same serial number, %1, so only one can be used.");
constexpr auto giveAnotherSerial =
    Phrase("Radio", "%1 Plug in one alone, and give it another: rtl_eeprom -s NUMBER.");
constexpr auto driverHangs = Phrase("Radio", "a call to the driver hangs");
constexpr auto noSamples = Phrase("Radio", "no samples for 2 s");
constexpr auto driverFailed = Phrase("Radio", "its driver failed");
constexpr auto noFrequency = Phrase("Radio", "No frequency is set for the %1");
constexpr auto tooNarrow = Phrase("Radio", "The radio is too narrow for the whole burst band.");
constexpr auto notWatched =
    Phrase("Radio", "%1 is not watched: the radio cannot hear it beside %2.");
constexpr auto tunedElsewhere = Phrase("Radio", "it went to %1 instead");
constexpr auto cannotTune = Phrase("Radio", "The radio cannot tune %1: %2");
constexpr auto outOfRange = Phrase("Radio", "that is outside its range");
constexpr auto noBiasTee = Phrase("Radio", "%1 has no bias tee.");
constexpr auto slowToRetune =
    Phrase("Radio", "The radio is slow to retune, so a new beacon's first burst may be missed. A "
                    "second radio would cure that.");
constexpr auto radioInUse = Phrase("Radio", "The radio %1 is already in use for the other band");
constexpr auto unplugged = Phrase("Radio", "%1 is no longer plugged in");
constexpr auto noRadioFor = Phrase("Radio", "No radio found for %1");
constexpr auto pinned = Phrase("Radio", "The radio is pinned to the %1");
constexpr auto noSpareRadio = Phrase("Radio", "No radio is free for AIS");
constexpr auto noRadio = Phrase("Radio", "No radio found");
constexpr auto searching = Phrase("Radio", "Looking for a radio");
constexpr auto callFailed = Phrase("Radio", "%1 failed: %2");
constexpr auto stockPluto =
    Phrase("Radio", "A stock Pluto cannot tune %1. Put it in AD9364 mode: log in to it and run %2");
constexpr auto noPluto = Phrase("Radio", "it is no Pluto: it has no AD936x receiver");
constexpr auto connecting = Phrase("Radio", "connecting");
constexpr auto settingGain = Phrase("Radio", "setting the gain");
constexpr auto starting = Phrase("Radio", "starting");
constexpr auto reading = Phrase("Radio", "reading");
constexpr auto blogV4Deaf = Phrase("Radio", "an RTL-SDR Blog V4 is deaf with this librtlsdr. "
                                            "Install librtlsdr 2.0 or later, as Debian 13 has.");
constexpr auto noDriver = Phrase("Radio", "no SoapySDR driver named %1 is installed");
constexpr auto notOpened = Phrase("Radio", "its driver did not open it");
constexpr auto noStream = Phrase("Radio", "its driver gave no stream");
constexpr auto notStarting = Phrase("Radio", "it does not start: %1");
constexpr auto forbidden = Phrase("Radio", "it is plugged in, but this user is not permitted to "
                                           "open it. Run %1, log in again, and plug it in anew.");

constexpr auto noFile = Phrase("Recording", "no such file");
constexpr auto isFolder = Phrase("Recording", "this is a folder, not a recording");
constexpr auto isTerminal = Phrase("Recording", "this is a terminal, not a pipe of samples");
constexpr auto cannotOpen = Phrase("Recording", "cannot open it: %1");
constexpr auto cannotRead = Phrase("Recording", "cannot read it: %1");
constexpr auto capturesBeyondEnd =
    Phrase("Recording", "it is truncated: its metadata tells of samples beyond its end");
constexpr auto mostlyNotNumbers =
    Phrase("Recording", "most of its samples are no numbers; is the --format right?");
constexpr auto lastSampleCut = Phrase("Recording", "it is truncated within its last sample");
constexpr auto someNotNumbers =
    Phrase("Recording", "samples that are no numbers were read as zero: %1");
constexpr auto emptyFile = Phrase("Recording", "the file is empty");
constexpr auto metadataTooLarge = Phrase("Recording", "it is beyond the limit of 16 MB");
constexpr auto noTextBeside = Phrase("Recording", "no .TXT file lies beside it");
constexpr auto sigmfArchive =
    Phrase("Recording", "it is a SigMF archive; unpack it with tar first");
constexpr auto compressedPipe = Phrase("Recording", "compressed sound cannot be read from a pipe");
constexpr auto noMetaBeside = Phrase("Recording", "no .sigmf-meta file lies beside it");
constexpr auto inMetadata = Phrase("Recording", "its metadata, %1: %2");
constexpr auto inSamples = Phrase("Recording", "its samples, %1: %2");
constexpr auto truncated =
    Phrase("Recording", "it is truncated: %1 of %2 bytes of samples are there");
constexpr auto textNotNumber = Phrase("Recording", "%1 in its .TXT file is not a plain number");
constexpr auto textLacksRate = Phrase("Recording", "its .TXT file has no sample_rate");
constexpr auto unknownFormat = Phrase("Recording", "its format is unknown");
constexpr auto unknownRate = Phrase("Recording", "its sample rate is unknown");
constexpr auto formatOption = Phrase("Recording", "--format (cu8, cs8, cs16, cf32 or audio)");
constexpr auto audioOption = Phrase("Recording", "--format audio if it is a receiver's sound");
constexpr auto withRateOption = Phrase("Recording", "%1 and --rate HZ");
constexpr auto giveOption = Phrase("Recording", "%1; give %2");
constexpr auto noSuchFormat = Phrase("Recording", "there is no format %1");
constexpr auto takenForIq =
    Phrase("Recording", "its channels are alike as I and Q are, and read so; if they are a "
                        "receiver's sound, give --format audio");
constexpr auto rateOutOfLimits = Phrase(
    "Recording", "a sample rate of %1 is outside the limits of %2 to %3; --rate overrides it");
constexpr auto takenForCu8 =
    Phrase("Recording", "read as cu8, as rtl_sdr writes it; --format names another");
constexpr auto noSamplesInFile = Phrase("Recording", "it is empty: it holds no samples");
constexpr auto sdrangelCutOff = Phrase("Recording", "its SDRangel header is cut off");
constexpr auto sdrangelChecksum = Phrase("Recording", "its SDRangel header has a wrong checksum");
constexpr auto sigmfNotJson = Phrase("Recording", "its SigMF metadata is not valid JSON: %1");
constexpr auto sigmfNotNumber = Phrase("Recording", "%1 in its SigMF metadata is not a number");
constexpr auto sigmfOutOfRange = Phrase("Recording", "%1 in its SigMF metadata is out of range");
constexpr auto sigmfLacks = Phrase("Recording", "its SigMF metadata has no %1");
constexpr auto sigmfDatatype =
    Phrase("Recording", "core:datatype \"%1\" is none of SigMF's, such as ci16_le");
constexpr auto realSamples = Phrase("Recording", "it holds real samples (%1), not IQ");
constexpr auto sigmfTooDeep =
    Phrase("Recording", "its SigMF metadata is nested too deeply, or has too many captures");
constexpr auto capturesNoList = Phrase("Recording", "captures in its SigMF metadata is not a list");
constexpr auto sigmfBadTime = Phrase("Recording", "its core:datetime is no credible ISO 8601 time");
constexpr auto sigmfHeaderTooLarge =
    Phrase("Recording", "its core:header_bytes is beyond the limit of 16 MB");
constexpr auto sigmfInnerHeaders =
    Phrase("Recording", "it has headers between its samples (core:header_bytes)");
constexpr auto capturesOutOfOrder =
    Phrase("Recording", "the captures in its SigMF metadata are out of order");
constexpr auto sigmfNoGlobal = Phrase("Recording", "its SigMF metadata has no global object");
constexpr auto sigmfChannels =
    Phrase("Recording", "it has several channels (core:num_channels); one can be read");
constexpr auto datasetIsPath =
    Phrase("Recording", "its core:dataset is a path; SigMF allows only a file's name");
constexpr auto tooManyChannels = Phrase("Recording", "it has %1 channels; 1 or 2 can be read");
constexpr auto damagedAfter = Phrase("Recording", "it is truncated or damaged after %1 samples");
constexpr auto noSoundFile = Phrase("Recording", "it is damaged, or no WAV, FLAC, Ogg or MP3 file");
constexpr auto wavBits = Phrase("Recording", "its WAV header gives %1 bits a sample");
constexpr auto wavCutOff = Phrase("Recording", "its WAV header is cut off");
constexpr auto wavNoFormat = Phrase("Recording", "its WAV header has no format chunk");
constexpr auto wavNoSamples =
    Phrase("Recording", "its WAV header is damaged: no samples within 16 MB and 1000 chunks");
constexpr auto waiting = Phrase("Recording", "Waiting for %1");
constexpr auto bandNotHeld = Phrase("Recording", "%1 does not hold this band");

constexpr auto cannotWrite = Phrase("Recorder", "cannot write %1: %2");
constexpr auto cannotMakeFolder = Phrase("Recorder", "cannot make %1: %2");
constexpr auto quotaUsedUp = Phrase("Recorder", "the quota of %1 MB in %2 is used up");
constexpr auto noFolder = Phrase("Recorder", "no folder is set for recordings");
constexpr auto diskFull = Phrase("Recorder", "the disk is full");
constexpr auto audioInput = Phrase("Recorder", "the input is audio, not IQ");
constexpr auto recordingStopped = Phrase("Recorder", "Recording stopped: %1");
constexpr auto burstNotKept = Phrase("Recorder", "A burst's signal was not kept: %1");
constexpr auto diskTooSlow = Phrase("Recorder", "The disk is too slow: the recording has gaps");

} // namespace safet::cause
