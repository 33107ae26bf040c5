// Stands in for libusb under the real librtlsdr, in a program that links or preloads it. On its bus
// are the scene's `rtlsdr` and `pluto` radios, and no real device.

#include "tests/fakes/usb/dongle.h"

#include <libusb.h>

#include <cstdio>
#include <deque>
#include <list>
#include <utility>

using safet::dsp::argumentOf;
using safet::test::Dongle;

// NOLINTBEGIN(readability-identifier-naming): the names are the library's.
struct libusb_device
{
    libusb_context *context;
    safet::dsp::RadioArguments line;

    bool isPluto() const { return argumentOf(line, "driver") == "pluto"; }
    bool isGone() const
    {
        return safet::test::healthOf(line) == safet::test::RadioHealth::Unplugged;
    }
};

struct libusb_device_handle
{
    libusb_device *device;
    Dongle dongle;
    bool claimed = false;
};

struct libusb_context
{
    std::list<libusb_device> devices;
    std::deque<libusb_transfer *> waiting; ///< For the one thread that handles events.
    std::deque<libusb_transfer *> cancelled;
};

namespace {

constexpr int makerText = 1;
constexpr int productText = 2;
constexpr int serialText = 3;

std::mutex claimsMutex;
std::map<std::string, bool> claims; ///< By serial.

bool isClaimed(const libusb_device &device)
{
    const std::scoped_lock lock(claimsMutex);
    return claims[argumentOf(device.line, "serial")];
}

void complete(std::deque<libusb_transfer *> &queue, libusb_transfer_status status)
{
    libusb_transfer *transfer = queue.front();
    queue.pop_front();
    transfer->status = status;
    transfer->actual_length = status == LIBUSB_TRANSFER_COMPLETED ? transfer->length : 0;
    transfer->callback(transfer);
}

} // namespace

int libusb_init(libusb_context **ctx)
{
    *ctx = new libusb_context;
    return 0;
}

void libusb_exit(libusb_context *ctx)
{
    delete ctx;
}

ssize_t libusb_get_device_list(libusb_context *ctx, libusb_device ***list)
{
    std::vector<libusb_device *> found;
    for (const char *driver : {"rtlsdr", "pluto"}) {
        for (const auto &line : safet::test::sceneRadios(driver))
            found.push_back(&ctx->devices.emplace_back(libusb_device{ctx, line}));
    }
    *list = new libusb_device *[found.size() + 1] {};
    std::ranges::copy(found, *list);
    return std::ssize(found);
}

void libusb_free_device_list(libusb_device **list, int /*unref_devices*/)
{
    delete[] list;
}

int libusb_get_device_descriptor(libusb_device *dev, libusb_device_descriptor *desc)
{
    *desc = {};
    desc->idVendor = dev->isPluto() ? 0x0456 : 0x0bda;
    desc->idProduct = dev->isPluto() ? 0xb673 : 0x2838;
    desc->iManufacturer = makerText;
    desc->iProduct = productText;
    desc->iSerialNumber = serialText;
    return 0;
}

int libusb_get_active_config_descriptor(libusb_device *, libusb_config_descriptor **)
{
    return LIBUSB_ERROR_NOT_FOUND;
}

int libusb_open(libusb_device *dev, libusb_device_handle **dev_handle)
{
    if (argumentOf(dev->line, "permitted") == "no")
        return LIBUSB_ERROR_ACCESS;
    if (isClaimed(*dev))
        safet::test::logToScene("opened while in use");
    *dev_handle = new libusb_device_handle{dev, Dongle(dev->line)};
    return 0;
}

void libusb_close(libusb_device_handle *dev_handle)
{
    libusb_release_interface(dev_handle, 0);
    delete dev_handle;
}

libusb_device *libusb_get_device(libusb_device_handle *dev_handle)
{
    return dev_handle->device;
}

int libusb_get_string_descriptor_ascii(libusb_device_handle *dev_handle, uint8_t desc_index,
                                       unsigned char *data, int length)
{
    const auto &line = dev_handle->device->line;
    std::string text = argumentOf(line, "serial");
    if (desc_index == makerText)
        text = Dongle::isBlogV4(line) ? "RTLSDRBlog" : "Realtek";
    else if (desc_index == productText)
        text = Dongle::isBlogV4(line) ? "Blog V4" : "RTL2838UHIDIR";
    return std::snprintf(reinterpret_cast<char *>(data), length, "%s", text.c_str());
}

int libusb_kernel_driver_active(libusb_device_handle *, int)
{
    return 0;
}

int libusb_reset_device(libusb_device_handle *)
{
    return 0;
}

int libusb_claim_interface(libusb_device_handle *dev_handle, int)
{
    const std::scoped_lock lock(claimsMutex);
    dev_handle->claimed =
        !std::exchange(claims[argumentOf(dev_handle->device->line, "serial")], true);
    return dev_handle->claimed ? 0 : LIBUSB_ERROR_BUSY;
}

int libusb_release_interface(libusb_device_handle *dev_handle, int)
{
    const std::scoped_lock lock(claimsMutex);
    if (std::exchange(dev_handle->claimed, false))
        claims[argumentOf(dev_handle->device->line, "serial")] = false;
    return 0;
}

int libusb_control_transfer(libusb_device_handle *dev_handle, uint8_t request_type, uint8_t,
                            uint16_t wValue, uint16_t wIndex, unsigned char *data, uint16_t wLength,
                            unsigned int)
{
    if (dev_handle->device->isGone())
        return LIBUSB_ERROR_NO_DEVICE;
    const bool writes = (request_type & LIBUSB_ENDPOINT_IN) == 0;
    return dev_handle->dongle.control(writes, wValue, wIndex, {data, wLength})
             ? int{wLength}
             : int{LIBUSB_ERROR_PIPE};
}

unsigned char *libusb_dev_mem_alloc(libusb_device_handle *, size_t length)
{
    return new unsigned char[length]{};
}

int libusb_dev_mem_free(libusb_device_handle *, unsigned char *buffer, size_t)
{
    delete[] buffer;
    return 0;
}

libusb_transfer *libusb_alloc_transfer(int)
{
    return static_cast<libusb_transfer *>(std::calloc(1, sizeof(libusb_transfer)));
}

void libusb_free_transfer(libusb_transfer *transfer)
{
    std::free(transfer);
}

int libusb_submit_transfer(libusb_transfer *transfer)
{
    transfer->dev_handle->device->context->waiting.push_back(transfer);
    return 0;
}

int libusb_cancel_transfer(libusb_transfer *transfer)
{
    libusb_context &context = *transfer->dev_handle->device->context;
    if (std::erase(context.waiting, transfer) == 0)
        return LIBUSB_ERROR_NOT_FOUND;
    context.cancelled.push_back(transfer);
    return 0;
}

int libusb_handle_events_timeout_completed(libusb_context *ctx, timeval *tv, int *)
{
    while (!ctx->cancelled.empty())
        complete(ctx->cancelled, LIBUSB_TRANSFER_CANCELLED);
    if (ctx->waiting.empty() || (tv->tv_sec == 0 && tv->tv_usec == 0))
        return 0;
    const libusb_transfer &next = *ctx->waiting.front();
    const std::span bytes(next.buffer, next.length);
    const double queueS = static_cast<double>(ctx->waiting.size() * bytes.size()) / 2
                        / safet::test::RadioModel().rateHz;
    try {
        if (next.dev_handle->dongle.stream(bytes, queueS))
            complete(ctx->waiting, LIBUSB_TRANSFER_COMPLETED);
        else if (next.dev_handle->device->isGone())
            complete(ctx->waiting, LIBUSB_TRANSFER_NO_DEVICE);
    } catch (const std::exception &) { // The C interface knows no exceptions.
        complete(ctx->waiting, LIBUSB_TRANSFER_ERROR);
    }
    return 0;
}
// NOLINTEND(readability-identifier-naming)
