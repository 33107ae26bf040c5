// QProcess starts a child that shares the parent's memory until it has become another program.
// ThreadSanitizer takes that for a fork and resets its state, and so the parent's too. This gives
// the child a copy instead.

#ifdef __SANITIZE_THREAD__

#include <dlfcn.h>
#include <sched.h>

#include <cstdarg>

extern "C" int clone(int (*run)(void *), void *stack, int flags, void *argument, ...) noexcept
{
    std::va_list rest;
    va_start(rest, argument);
    int *const childHandle = (flags & CLONE_PIDFD) != 0 ? va_arg(rest, int *) : nullptr;
    va_end(rest);
    const auto next = reinterpret_cast<decltype(&clone)>(dlsym(RTLD_NEXT, "clone"));
    return next(run, stack, flags & ~CLONE_VM, argument, childHandle, nullptr, nullptr);
}

#endif
