#pragma once

#include "core/events/band.h"
#include "dsp/samples.h"

#include <functional>

namespace safet::dsp {

/// Copies of blocks on their way to the worker. Its memory is bounded, and used again.
class BlockQueue
{
public:
    /// Four seconds of one radio, in 32 MB.
    static constexpr std::size_t capacity = 1 << 22;

    /// False if the block was dropped for lack of room. Whatever is dropped, and whichever radio
    /// it comes from, each band's blocks stay in order of time, and a gap starts a new stretch.
    bool push(Band band, const SampleBlock &block);

    class Batch
    {
    public:
        /// Leaves the batch empty.
        void drain(const std::function<void(const SampleBlock &)> &use);

    private:
        friend class BlockQueue;

        std::vector<Sample> m_samples;
        std::vector<std::pair<SampleBlock, std::size_t>> m_blocks; ///< With their sizes.
    };

    /// Exchanges all that is queued for an empty batch.
    void take(Batch &batch) { std::swap(batch, m_batch); }

private:
    struct Stretch
    {
        double sourceOriginS = 0;
        std::int64_t sourceNext = -1; ///< The index that continues it.
        SampleBlock next;
    };

    Batch m_batch;
    PerBand<Stretch> m_stretches;
};

} // namespace safet::dsp
