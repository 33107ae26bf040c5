#include "dsp/homer/survey/candidate_list.h"

namespace safet::dsp::homer {
namespace {

using Kind = Hypothesis::Kind;

/// Each costs about a thousandth of a core. Of more lines, those with power beside them go first.
constexpr std::size_t mostLinesHeard = 3;
constexpr double sameLineHz = 1.5 * binHz;
/// The plane's room beside the widest sweep, less a margin.
constexpr double sameSweptHz = 190;
constexpr double widestSweptHz = 2600;
/// Most lines beside a voice are its harmonics, and are gone sooner than this.
constexpr double shadowedLastsS = 2.5;
/// A weak signal may miss a few surveys.
constexpr double unwantedS = 0.8;

/// Not if it is strongest far beyond, as the harmonics of something further out are.
bool isWatched(const WideSignal &wide, const Survey &survey)
{
    constexpr double middleSlackHz = 400;
    constexpr double widestDeviationHz = 3000;
    const double slackHz = wide.widthHz <= widestSweptHz ? 2.5 * middleSlackHz : middleSlackHz;
    const auto strongest = std::ranges::max_element(survey.excess) - survey.excess.begin();
    return std::abs(wide.offsetHz) < watchedHz + slackHz
        && std::abs(offsetOfBin((strongest + 0.5) * groupBins)) < watchedHz + widestDeviationHz;
}

} // namespace

void CandidateList::review(const ChannelData &channel, const Candidate *kept)
{
    m_nowS = channel.frames.back().stamp.watchS;
    if (channel.coverage.kind == SampleKind::Iq) {
        wantLines(channel);
        if (channel.survey.wide && isWatched(*channel.survey.wide, channel.survey))
            wantWide(*channel.survey.wide);
    } else {
        want({Kind::Left}, 0);
        if (channel.coverage.kind == SampleKind::StereoAudio)
            want({Kind::Right}, 0);
    }
    for (Entry &entry : m_entries) {
        const Hypothesis &guess = entry.candidate->hypothesis();
        const bool harmonic =
            guess.kind == Kind::Sidebands && channel.survey.overshadows(guess.offsetHz, 30, 1.05);
        entry.overshadowed = entry.candidate.get() != kept
                          && (harmonic || entry.candidate->isOvershadowed(channel.survey));
    }
    std::erase_if(m_entries, [&](const Entry &entry) {
        return entry.candidate.get() != kept && m_nowS - entry.wantedS > unwantedS;
    });
}

std::optional<CandidateList::Choice>
CandidateList::best(const std::function<std::optional<Detection>(Candidate &)> &search) const
{
    std::optional<Choice> choice;
    for (const auto &[candidate, wantedS, firstS, overshadowed] : m_entries) {
        if (overshadowed && (wantedS < m_nowS || m_nowS < firstS + shadowedLastsS))
            continue;
        const std::optional<Detection> detection = search(*candidate);
        if (detection && (!choice || candidate->rankOf(*detection) > choice->rank))
            choice = Choice{candidate.get(), *detection, candidate->rankOf(*detection)};
    }
    return choice;
}

void CandidateList::wantLines(const ChannelData &channel)
{
    std::vector<std::pair<double, double>> ranked;
    for (const SpectralLine &line : channel.survey.lines) {
        if (std::abs(line.offsetHz) < watchedHz)
            ranked.emplace_back(channel.survey.sidebandsAt(line.offsetHz), line.offsetHz);
    }
    // A radio that blocks its DC spike takes a homer's carrier there with it.
    const std::optional<double> &dcHz = channel.coverage.dcHz;
    const auto atDc = [&](const SpectralLine &line) {
        return std::abs(line.offsetHz - *dcHz) < sameLineHz;
    };
    if (dcHz && std::abs(*dcHz) < watchedHz && channel.survey.wide
        && std::ranges::none_of(channel.survey.lines, atDc))
        ranked.emplace_back(channel.survey.sidebandsAt(*dcHz), *dcHz);
    std::ranges::sort(ranked, std::greater());
    ranked.resize(std::min(ranked.size(), mostLinesHeard));
    for (const auto &[promise, offsetHz] : ranked) {
        const Hypothesis hypothesis{Kind::Sidebands, offsetHz};
        want(hypothesis, sameLineHz).moveTo(hypothesis);
    }
}

void CandidateList::wantWide(const WideSignal &wide)
{
    const Hypothesis product{Kind::Product, wide.offsetHz, wide.widthHz};
    Candidate &candidate = want(product, std::max(2000.0, wide.widthHz / 2));
    // In a fade only a part of the wide signal shows.
    if (wide.widthHz > 0.8 * candidate.hypothesis().widthHz)
        candidate.moveTo(product);
    // A swept carrier's tones count from where it is thought to be, so that must not move.
    if (wide.widthHz <= widestSweptHz)
        want({Kind::Swept, wide.offsetHz, wide.widthHz}, sameSweptHz);
}

Candidate &CandidateList::want(const Hypothesis &hypothesis, double toleranceHz)
{
    auto entry = std::ranges::find_if(m_entries, [&](const Entry &any) {
        const Hypothesis &held = any.candidate->hypothesis();
        return held.kind == hypothesis.kind
            && std::abs(held.offsetHz - hypothesis.offsetHz) <= toleranceHz;
    });
    if (entry == m_entries.end())
        entry = m_entries.insert(entry, {std::make_unique<Candidate>(hypothesis), m_nowS, m_nowS});
    entry->wantedS = m_nowS;
    return *entry->candidate;
}

} // namespace safet::dsp::homer
