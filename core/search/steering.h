#pragma once

#include <string>

namespace safet {

class Search;

/// Whom to steer to: the operator's choice, or else the strongest claim.
class Steering
{
public:
    /// Empty while there is nobody.
    const std::string &targetId() const { return m_targetId; }
    bool isChosen() const { return m_chosen; }

    /// With an empty id, the choice is automatic again.
    void choose(const std::string &id);
    /// A choice was not made against a distress that came later, and holds only if it is as urgent.
    void noteNewDistress(const Search &search, double nowS);
    void review(const Search &search, double nowS);

private:
    std::string m_targetId;
    bool m_chosen = false;
};

} // namespace safet
