#include "dsp/source/radio/block_queue.h"

namespace safet::dsp {

bool BlockQueue::push(Band band, const SampleBlock &block)
{
    if (m_batch.m_samples.size() + block.samples.size() > capacity)
        return false;
    Stretch &stretch = m_stretches[band];
    if (block.originS != stretch.sourceOriginS || block.firstIndex != stretch.sourceNext) {
        const double roundingS = 0.5 / block.tuning.rateHz;
        if (stretch.sourceNext >= 0 && block.startS() < stretch.next.startS() - roundingS)
            return true; // The other radio has delivered this moment.
        stretch.sourceOriginS = block.originS;
        stretch.next = {{}, block.tuning, block.startS(), 0};
    }
    stretch.next.gainDb = block.gainDb;
    stretch.next.doubtful = block.doubtful;
    m_batch.m_blocks.emplace_back(stretch.next, block.samples.size());
    m_batch.m_samples.insert(m_batch.m_samples.end(), block.samples.begin(), block.samples.end());
    stretch.sourceNext = block.firstIndex + std::ssize(block.samples);
    stretch.next.firstIndex += std::ssize(block.samples);
    return true;
}

void BlockQueue::Batch::drain(const std::function<void(const SampleBlock &)> &use)
{
    std::span<const Sample> rest = m_samples;
    for (auto &[block, size] : m_blocks) {
        block.samples = rest.first(size);
        rest = rest.subspan(size);
        use(block);
    }
    m_samples.clear();
    m_blocks.clear();
}

} // namespace safet::dsp
