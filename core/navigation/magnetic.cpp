#include "core/navigation/magnetic.h"

#include <GeographicLib/Geocentric.hpp>
#include <GeographicLib/SphericalHarmonic.hpp>

#include <algorithm>
#include <array>
#include <sstream>

namespace safet {
namespace {

constexpr int modelDegree = 12;
constexpr double modelRadiusM = 6'371'200;

struct MagneticModel
{
    struct Term
    {
        int n, m;
        double g, h, gYearly, hYearly;
    };

    MagneticModel()
    {
        std::istringstream table(
#include "magnetic-model.inc"
        );
        table.imbue(std::locale::classic());
        for (std::string comment; table.peek() == '#';)
            std::getline(table, comment);
        table >> epoch >> expiry;
        for (Term term{};
             table >> term.n >> term.m >> term.g >> term.h >> term.gYearly >> term.hYearly;)
            terms.push_back(term);
    }

    int epoch = 0;
    int expiry = 0;
    std::vector<Term> terms;
};

const MagneticModel &magneticModel()
{
    static const MagneticModel model;
    return model;
}

} // namespace

double variationDeg(const Place &place, QDate date)
{
    using namespace GeographicLib;
    const MagneticModel &model = magneticModel();
    // A clock that was never set may be years behind.
    const double years = std::max(0.0, QDate(model.epoch, 1, 1).daysTo(date) / 365.25);
    constexpr int count = (modelDegree + 1) * (modelDegree + 2) / 2;
    std::vector<double> cosines(count);
    std::vector<double> sines(count - modelDegree - 1);
    for (const MagneticModel::Term &term : model.terms) {
        const int index = term.m * modelDegree - term.m * (term.m - 1) / 2 + term.n;
        cosines.at(index) = term.g + years * term.gYearly;
        if (term.m > 0)
            sines.at(index - modelDegree - 1) = term.h + years * term.hYearly;
    }
    std::array<double, 3> at{};
    std::array<double, 3> slope{};
    std::vector<double> toEarth(9);
    Geocentric::WGS84().Forward(place.latitudeDeg, place.longitudeDeg, 0, at[0], at[1], at[2],
                                toEarth);
    SphericalHarmonic(cosines, sines, modelDegree, modelRadiusM, SphericalHarmonic::SCHMIDT)(
        at[0], at[1], at[2], slope[0], slope[1], slope[2]);
    const auto field = [&](int axis) {
        return -(toEarth[axis] * slope[0] + toEarth[axis + 3] * slope[1]
                 + toEarth[axis + 6] * slope[2]);
    };
    return Math::atan2d(field(0), field(1));
}

bool magneticModelExpired(QDate date)
{
    return date.year() >= magneticModel().expiry;
}

} // namespace safet
