// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gpu/context.h"

#include "support/error.h"

#include <KLocalizedString>

#include <epoxy/egl.h>
#include <epoxy/gl.h>

#include <algorithm>
#include <array>
#include <vector>

#include <dlfcn.h>
#include <glob.h>

namespace Scenery
{
namespace
{

/// Loading a software driver only to turn it down would cost tens of megabytes.
bool hasGpuDevice()
{
    glob_t found{};
    const bool any = glob("/dev/{dri/renderD*,nvidiactl,dxg}", GLOB_BRACE, nullptr, &found) == 0;
    globfree(&found);
    return any;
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

GlContext::GlContext(bool acceptSoftware)
{
    if (acceptSoftware || hasGpuDevice()) {
        // libepoxy aborts the process if it misses a library.
        for (const char *library : {"libEGL.so.1", "libGLESv2.so.2"}) {
            if (!dlopen(library, RTLD_LAZY)) {
                throw Error(i18n("cannot draw on the GPU: EGL needs %1, which could not be loaded", QString::fromLatin1(library)));
            }
        }
        const std::vector<EGLDisplay> candidates = displays();
        const auto opensAny = [&](bool soft) { return std::ranges::any_of(candidates, [&](EGLDisplay d) { return open(d, soft); }); };
        if ((hasGpuDevice() && opensAny(false)) || (acceptSoftware && opensAny(true))) {
            return;
        }
    }
    throw Error(acceptSoftware ? i18n("cannot draw on the GPU: no EGL driver offers OpenGL ES 3.0 without a window")
                               : i18n("cannot draw on the GPU: there is no hardware driver"));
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
    constexpr std::array<EGLint, 5> wanted{EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT, EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_NONE};
    EGLConfig config = nullptr;
    EGLint count = 0;
    if (!eglChooseConfig(display, wanted.data(), &config, 1, &count) || count == 0) {
        return false;
    }
    constexpr std::array<EGLint, 3> version{EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE};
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
}

}
