#pragma once

#include "tests/support/dice.h"
#include "tests/support/story.h"

#include <map>
#include <set>

namespace safet::test {

/// What was sent by one beacon and done about it, in the test's own plain account.
struct Account
{
    bool verified = false;
    bool sendsDistress = false;
    bool recovered = false;
    double readS = 0;  ///< These count across restarts.
    double heardS = 0; ///< Also faintly.
    double newsS = 0;  ///< Or an alert or a bearing.
    std::vector<Place> verifiedPlaces;
    std::optional<Place> lastFine;
    double lastFineSinceS = 0;
    std::optional<Place> alert;
    std::set<std::string> mayOwn; ///< Bearings.

    bool inDistress() const { return sendsDistress && !recovered; }
};

/// Draws a unit's life, with real searches, exercises and restarts, and plays it to a Story.
class DrawnSearch
{
public:
    explicit DrawnSearch(int seed);

    /// Returns the rule that the next event breaks by its alarm or by a restart, if any.
    QString step();

    /// Of the present search, by id.
    std::map<std::string, Account> &accounts() { return m_books[story.run().kind].accounts; }
    const std::optional<Place> &unclaimedAlert() { return m_books[story.run().kind].alert; }
    double nowS() const { return m_runStartS + story.nowS(); }
    /// Whether the last event was one at which the target is reconsidered.
    bool reviewed() const { return m_reviewed; }

    Story story;

private:
    struct Book
    {
        std::map<std::string, Account> accounts;
        std::optional<Place> alert;
        SearchRecord record;
    };

    int below(int count) { return static_cast<int>(m_dice.bits() % count); }
    std::string drawId();
    Place homeOf(const std::string &id) const;
    void apply(const Event &event);
    QString send();
    QString hear(const std::string &id, Purpose purpose, const std::optional<Place> &place,
                 Integrity integrity, bool elsewhere);
    void hearFaintly();
    void takeBearings();
    void giveAlert();
    void recoverOrUndo();
    QString restart(SearchKind kind);

    Dice m_dice;
    bool m_faint;
    bool m_reviewed = false;
    double m_runStartS = 0;
    int m_count = 0;
    std::map<SearchKind, Book> m_books;
};

} // namespace safet::test
