#include "tests/fakes/pluto/fake_iiod.h"

#include "tests/fakes/pluto/pluto_description.h"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <system_error>

namespace safet::test {
namespace {

constexpr const char *iiodFrequency = "iio:device0 OUTPUT altvoltage0 frequency";
constexpr const char *iiodPowerDown = "iio:device0 OUTPUT altvoltage0 powerdown";
constexpr const char *iiodGain = "iio:device0 INPUT voltage0 hardwaregain";
constexpr const char *iiodRate = "iio:device0 INPUT voltage0 sampling_frequency";
constexpr const char *iiodStreamRate = "iio:device2 INPUT voltage0 sampling_frequency";

/// The Pluto's scale of gain lies this much above the simulated radio's.
constexpr double iiodGainOffsetDb = 18;

bool readable(int socket)
{
    pollfd request{socket, POLLIN, 0};
    return poll(&request, 1, 50) > 0;
}

} // namespace

class FakeIiod::Connection
{
public:
    Connection(FakeIiod &server, int socket) : m_server(server), m_socket(socket)
    {
        const int on = 1;
        setsockopt(socket, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    }
    ~Connection() { close(m_socket); }

    void serve()
    {
        try {
            for (std::string line = receiveLine(); line != "EXIT"; line = receiveLine()) {
                if (!line.empty())
                    obey(line);
            }
        } catch (const std::exception &) {
            shutdown(m_socket, SHUT_RDWR);
        }
    }

private:
    void checkLink() const
    {
        if (m_server.m_stopping || sceneRadios("pluto").empty())
            throw std::runtime_error("unplugged");
    }

    std::string receive(std::size_t size) const
    {
        std::string bytes(size, 0);
        while (!readable(m_socket))
            checkLink();
        if (recv(m_socket, bytes.data(), size, MSG_WAITALL) != std::ssize(bytes))
            throw std::runtime_error("closed");
        return bytes;
    }

    std::string receiveLine() const
    {
        std::string line;
        while (!line.ends_with("\r\n"))
            line += receive(1);
        return line.substr(0, line.size() - 2);
    }

    void reply(long number, const std::string &rest = {}) const
    {
        const std::string bytes = std::to_string(number) + '\n' + rest;
        if (send(m_socket, bytes.data(), bytes.size(), MSG_NOSIGNAL) != std::ssize(bytes))
            throw std::runtime_error("closed");
    }

    void replyText(const std::string &text) const { reply(std::ssize(text), text + '\n'); }

    void obey(const std::string &line)
    {
        checkLink();
        const std::string command = line.substr(0, line.find(' '));
        const std::string operands = line.substr(std::min(line.size(), command.size() + 1));
        const auto lastAt = operands.rfind(' ');
        const auto size = [&] { return std::stoul(operands.substr(lastAt)); };
        for (const char *part : {"iio:device1", "altvoltage1", "OUTPUT voltage"}) {
            if (operands.find(part) != std::string::npos
                && !operands.starts_with(FakeIiod::transmitterOff))
                m_server.m_transmitterTouched = true;
        }
        if (command == "PRINT") {
            replyText(plutoDescription(m_server.m_model.decimator));
        } else if (command == "READ") {
            replyText(m_server.attribute(operands));
        } else if (command == "WRITE") {
            const std::string value = receive(size());
            const int error =
                m_server.write(operands.substr(0, lastAt), value.substr(0, value.find('\0')));
            reply(error != 0 ? error : std::ssize(value));
        } else if (command == "OPEN") {
            m_radio = m_server.radio();
            m_radio->start();
            reply(0);
        } else if (command == "READBUF") {
            stream(size());
        } else {
            // ZPRINT is refused like any unknown command, and the client falls back on PRINT.
            reply(command == "TIMEOUT" || command == "SET" || command == "CLOSE" ? 0 : -EINVAL);
        }
    }

    void stream(std::size_t size)
    {
        const float scale = m_server.attribute(iiodPowerDown) == "0" ? 2047 : 0;
        while (m_values.size() * sizeof(std::int16_t) < size) {
            checkLink();
            for (const dsp::Sample sample : m_radio->read(0.05).samples) {
                m_values.push_back(static_cast<std::int16_t>(sample.real() * scale));
                m_values.push_back(static_cast<std::int16_t>(sample.imag() * scale));
            }
        }
        const std::string channelMask = "00000003\n";
        reply(static_cast<long>(size),
              channelMask + std::string(reinterpret_cast<const char *>(m_values.data()), size));
        m_values.erase(m_values.begin(), m_values.begin() + static_cast<long>(size / 2));
    }

    FakeIiod &m_server;
    int m_socket;
    std::shared_ptr<SimulatedRadio> m_radio;
    std::vector<std::int16_t> m_values;
};

FakeIiod::FakeIiod(const Model &model)
    : m_model(model),
      m_socket(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)),
      m_attributes{{iiodFrequency, "2400000000"}, {iiodPowerDown, "1"}}
{
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    auto *generic = reinterpret_cast<sockaddr *>(&address);
    socklen_t size = sizeof address;
    if (bind(m_socket, generic, size) != 0 || listen(m_socket, 4) != 0
        || getsockname(m_socket, generic, &size) != 0)
        throw std::system_error(errno, std::generic_category(), "fake iiod");
    m_port = ntohs(address.sin_port);
    if (model.onUsb)
        plugPlutoIntoUsb(uri());
    m_acceptor = std::thread(&FakeIiod::accept, this);
}

FakeIiod::~FakeIiod()
{
    plugPlutoIntoUsb({});
    m_stopping = true;
    m_acceptor.join();
    close(m_socket);
}

std::string FakeIiod::uri() const
{
    return "ip:127.0.0.1:" + std::to_string(m_port);
}

void FakeIiod::accept()
{
    std::vector<std::jthread> connections;
    while (!m_stopping) {
        if (readable(m_socket)) {
            connections.emplace_back([this, client = ::accept(m_socket, nullptr, nullptr)] {
                Connection(*this, client).serve();
            });
        }
    }
}

std::string FakeIiod::attribute(const std::string &name) const
{
    const std::scoped_lock lock(m_mutex);
    return dsp::argumentOf(m_attributes, name);
}

std::shared_ptr<SimulatedRadio> FakeIiod::radio()
{
    const std::scoped_lock lock(m_mutex);
    if (!m_radio) {
        const dsp::RadioArguments line = sceneRadios("pluto").at(0);
        RadioModel model = modelOf(line);
        model.rateHz = std::stod(m_attributes.at(iiodStreamRate));
        m_radio = playScene(line, model);
    }
    return m_radio;
}

int FakeIiod::write(const std::string &name, const std::string &value)
{
    if (name == iiodFrequency) {
        if (std::stod(value) < (m_model.stock ? 325e6 : 70e6))
            return -EINVAL;
        radio()->tune(std::stod(value));
    } else if (name == iiodGain) {
        radio()->setGain(std::stod(value) - iiodGainOffsetDb);
    } else if ((name == iiodRate && std::stod(value) < 25e6 / 12)
               || (name == iiodStreamRate
                   && (!m_model.decimator
                       || 8 * std::stod(value) != std::stod(attribute(iiodRate))))) {
        return -EINVAL;
    }
    const std::scoped_lock lock(m_mutex);
    m_attributes[name] = value;
    if (name == iiodRate || name == iiodStreamRate) {
        m_attributes[iiodStreamRate] = value;
        m_radio.reset();
    }
    return 0;
}

} // namespace safet::test
