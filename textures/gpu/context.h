// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <string>

namespace Scenery
{

/// An OpenGL ES 3.0 context that needs no window and no display server. What is made in it is freed with it.
class GlContext
{
public:
    /// On the GPU that drives the display, or with @p anyDriver failing that on any other, or in software. Throws Error with the cause.
    explicit GlContext(bool anyDriver);
    ~GlContext();
    GlContext(const GlContext &) = delete;
    GlContext &operator=(const GlContext &) = delete;

    const std::string &renderer() const;

    /// Holds the context for this thread while it lives.
    class Current
    {
    public:
        explicit Current(const GlContext &context);
        ~Current();
        Current(const Current &) = delete;
        Current &operator=(const Current &) = delete;

    private:
        void *m_display;
    };

private:
    bool open(void *display, bool acceptSoftware);

    void *m_display = nullptr;
    void *m_context = nullptr;
    std::string m_renderer;
};

/// Throws Error if an OpenGL call has failed since the last check, or the GPU has been reset.
void checkGl();

}
