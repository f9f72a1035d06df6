// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gpu/context.h"

#include "support/error.h"
#include "textures/gpu/displaygpu.h"

#include <KLocalizedString>
#include <QHash>

#include <epoxy/egl.h>
#include <epoxy/gl.h>

#include <algorithm>
#include <array>
#include <mutex>
#include <vector>

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

namespace Scenery
{
namespace
{

/// A display on this GPU alone, through GBM. Like every EGL display it lasts as long as the process.
EGLDisplay displayOn(const DisplayGpu &gpu)
{
    static std::mutex mutex;
    static QHash<QString, void *> devices;
    const std::scoped_lock lock(mutex);
    void *&device = devices[gpu.renderNode];
    void *gbm = device ? nullptr : dlopen("libgbm.so.1", RTLD_LAZY);
    if (const auto create = reinterpret_cast<void *(*)(int)>(gbm ? dlsym(gbm, "gbm_create_device") : nullptr)) {
        const int node = ::open(qPrintable(gpu.renderNode), O_RDWR | O_CLOEXEC);
        device = node < 0 ? nullptr : create(node);
        if (!device && node >= 0) {
            ::close(node);
        }
    }
    return device && epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_KHR_platform_gbm")
        ? eglGetPlatformDisplayEXT(EGL_PLATFORM_GBM_KHR, device, nullptr)
        : EGL_NO_DISPLAY;
}

/// EGL's dispatcher loads every vendor's library, and NVIDIA's wakes its GPU by being loaded.
void keepToMesa()
{
    constexpr auto variable = "__EGL_VENDOR_LIBRARY_FILENAMES";
    constexpr auto mesa = "/usr/share/glvnd/egl_vendor.d/50_mesa.json";
    if (!qEnvironmentVariableIsSet(variable) && ::access(mesa, R_OK) == 0) {
        qputenv(variable, mesa);
    }
}

bool isSoftware(const std::string &renderer)
{
    return std::ranges::any_of(std::array{"llvmpipe", "softpipe", "SwiftShader"},
                               [&](const char *name) { return renderer.find(name) != std::string::npos; });
}

/// Mesa's surfaceless display, then a display for each device, which is how NVIDIA's driver is reached.
std::vector<EGLDisplay> displays()
{
    std::vector<EGLDisplay> found;
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_MESA_platform_surfaceless")) {
        found.push_back(eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr));
    }
    std::array<EGLDeviceEXT, 8> devices{};
    EGLint count = 0;
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_EXT_platform_device") && eglQueryDevicesEXT(devices.size(), devices.data(), &count)) {
        for (int i = 0; i < count; ++i) {
            found.push_back(eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr));
        }
    }
    return found;
}

}

GlContext::GlContext(bool anyDriver)
{
    const std::optional<DisplayGpu> gpu = displayGpu();
    if (gpu || anyDriver) {
        if (gpu && !anyDriver && gpu->driver != QLatin1StringView("nvidia")) {
            keepToMesa();
        }
        // libepoxy aborts the process if it misses a library.
        for (const char *library : {"libEGL.so.1", "libGLESv2.so.2"}) {
            if (!dlopen(library, RTLD_LAZY)) {
                throw Error(i18n("cannot draw on the GPU: EGL needs %1, which could not be loaded", QString::fromLatin1(library)));
            }
        }
        if (gpu && open(displayOn(*gpu), false)) {
            return;
        }
        const std::vector<EGLDisplay> others = anyDriver ? displays() : std::vector<EGLDisplay>();
        const auto opensAny = [&](bool soft) { return std::ranges::any_of(others, [&](EGLDisplay each) { return open(each, soft); }); };
        if (opensAny(false) || opensAny(true)) {
            return;
        }
    }
    throw Error(anyDriver ? i18n("cannot draw on the GPU: no EGL driver offers OpenGL ES 3.0 without a window")
                          : i18n("cannot draw on the GPU: the display has no hardware driver"));
}

// The display stays initialised, since every context in the process shares it.
GlContext::~GlContext()
{
    eglDestroyContext(m_display, m_context);
}

bool GlContext::open(void *display, bool acceptSoftware)
{
    if (display == EGL_NO_DISPLAY || !eglInitialize(display, nullptr, nullptr) || !eglBindAPI(EGL_OPENGL_ES_API)) {
        return false;
    }
    constexpr std::array<EGLint, 5> wanted{EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT, EGL_SURFACE_TYPE, EGL_DONT_CARE, EGL_NONE};
    EGLConfig config = nullptr;
    EGLint count = 0;
    if (!eglChooseConfig(display, wanted.data(), &config, 1, &count) || count == 0) {
        return false;
    }
    std::array<EGLint, 5> version{EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE, EGL_NONE, EGL_NONE};
    // Without this, a reset of the GPU would give wrong pixels rather than an error.
    if (epoxy_has_egl_extension(display, "EGL_EXT_create_context_robustness")) {
        version[2] = EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT;
        version[3] = EGL_LOSE_CONTEXT_ON_RESET_EXT;
    }
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, version.data());
    if (context == EGL_NO_CONTEXT) {
        return false;
    }
    m_renderer.clear();
    if (eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context)) {
        const auto *name = reinterpret_cast<const char *>(glGetString(GL_RENDERER));
        m_renderer = name ? name : "";
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    }
    if (m_renderer.empty() || (!acceptSoftware && isSoftware(m_renderer))) {
        eglDestroyContext(display, context);
        return false;
    }
    m_display = display;
    m_context = context;
    return true;
}

const std::string &GlContext::renderer() const
{
    return m_renderer;
}

GlContext::Current::Current(const GlContext &context)
    : m_display(context.m_display)
{
    if (!eglBindAPI(EGL_OPENGL_ES_API) || !eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, context.m_context)) {
        throw Error(i18n("cannot draw on the GPU: its context is lost (EGL error 0x%1)", QString::number(eglGetError(), 16)));
    }
}

GlContext::Current::~Current()
{
    eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
}

void checkGl()
{
    if (const GLenum error = glGetError(); error != GL_NO_ERROR) {
        throw Error(i18n("drawing on the GPU failed with OpenGL error 0x%1", QString::number(error, 16)));
    }
    // A reset need not show as an error: calls may simply do nothing.
    if (epoxy_has_gl_extension("GL_EXT_robustness") && glGetGraphicsResetStatusEXT() != GL_NO_ERROR) {
        throw Error(i18n("drawing on the GPU failed, because it was reset"));
    }
}

}
