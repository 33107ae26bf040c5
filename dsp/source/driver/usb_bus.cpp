#include "dsp/source/driver/usb_bus.h"

#include <libusb.h>

#include <functional>

namespace safet::dsp {
namespace {

void visitUsbDevices(const std::function<void(libusb_device *, UsbId)> &visit)
{
    libusb_context *opened = nullptr;
    if (libusb_init(&opened) != 0)
        return;
    const std::unique_ptr<libusb_context, void (*)(libusb_context *)> context(opened, libusb_exit);
    libusb_device **devices = nullptr;
    const ssize_t count = libusb_get_device_list(context.get(), &devices);
    if (count < 0)
        return;
    const auto release = [](libusb_device **list) { libusb_free_device_list(list, 1); };
    const std::unique_ptr<libusb_device *, decltype(release)> owner(devices, release);
    for (libusb_device *device : std::span(devices, count)) {
        libusb_device_descriptor descriptor{};
        if (libusb_get_device_descriptor(device, &descriptor) == 0)
            visit(device, {descriptor.idVendor, descriptor.idProduct});
    }
}

bool isForbidden(libusb_device *device)
{
    libusb_device_handle *handle = nullptr;
    const int result = libusb_open(device, &handle);
    if (result == 0)
        libusb_close(handle);
    return result == LIBUSB_ERROR_ACCESS;
}

} // namespace

std::vector<UsbId> listUsbDevices()
{
    std::vector<UsbId> ids;
    visitUsbDevices([&](libusb_device *, UsbId id) { ids.push_back(id); });
    return ids;
}

std::vector<FoundRadio> findForbiddenRadios(std::span<const UsbId> ids, const std::string &driver,
                                            const std::string &label)
{
    std::vector<FoundRadio> radios;
    visitUsbDevices([&](libusb_device *device, UsbId id) {
        if (std::ranges::count(ids, id) > 0 && isForbidden(device)) {
            radios.push_back(
                {label, {{"driver", driver}}, cause::forbidden("\"sudo adduser $USER plugdev\"")});
        }
    });
    return radios;
}

} // namespace safet::dsp
