#pragma once

#include "tests/fakes/radio/scene.h"

#include <atomic>
#include <thread>

namespace safet::test {

/// A Pluto's server on 127.0.0.1, in the text protocol that libiio 0.24 and 0.26 share. It plays
/// the scene's radio `driver=pluto,serial=1`, and hangs up while that is unplugged.
///
/// Linking it also replaces libiio's search of USB, which then finds this server if it is `onUsb`.
class FakeIiod
{
public:
    struct Model
    {
        bool stock = true;     ///< It tunes no lower than 325 MHz.
        bool decimator = true; ///< The FPGA can divide the rate by eight.
        bool onUsb = false;
    };

    static constexpr const char *transmitterOff = "iio:device0 OUTPUT altvoltage1 powerdown";

    explicit FakeIiod(const Model &model);
    ~FakeIiod();

    std::string uri() const;

    /// The last value written to an attribute, such as "iio:device0 INPUT voltage0 hardwaregain".
    std::string attribute(const std::string &name) const;
    /// It was asked to do something with its transmitter, other than to switch it off.
    bool transmitterTouched() const { return m_transmitterTouched; }

private:
    class Connection;

    void accept();
    int write(const std::string &name, const std::string &value);
    std::shared_ptr<SimulatedRadio> radio();

    const Model m_model;
    int m_socket = -1;
    int m_port = 0;
    std::atomic<bool> m_stopping = false;
    std::atomic<bool> m_transmitterTouched = false;
    mutable std::mutex m_mutex;
    std::map<std::string, std::string> m_attributes;
    std::shared_ptr<SimulatedRadio> m_radio;
    std::thread m_acceptor;
};

} // namespace safet::test
