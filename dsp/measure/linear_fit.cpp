#include "dsp/measure/linear_fit.h"

#include <cmath>
#include <complex>
#include <numeric>

// After <complex>, so that it takes the C++ types.
#include <liquid/liquid.h>

namespace safet::dsp {

LinearFit fitLinear(std::span<const FitPoint> points)
{
    const std::size_t count = points.front().terms.size();
    std::vector<double> normal(count * count);
    std::vector<double> moments(count);
    for (const FitPoint &point : points) {
        for (std::size_t i = 0; i < count; ++i) {
            moments[i] += point.terms[i] * point.value;
            for (std::size_t j = 0; j < count; ++j)
                normal[i * count + j] += point.terms[i] * point.terms[j];
        }
    }
    LinearFit fit{std::vector<double>(count)};
    matrix_linsolve(normal.data(), count, moments.data(), fit.weights.data(), nullptr);

    double squares = 0;
    for (const FitPoint &point : points) {
        const double fitted =
            std::inner_product(point.terms.begin(), point.terms.end(), fit.weights.begin(), 0.0);
        squares += std::pow(point.value - fitted, 2);
    }
    fit.scatter = std::sqrt(squares / static_cast<double>(points.size() - count));
    return fit;
}

} // namespace safet::dsp
