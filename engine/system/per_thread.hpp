#pragma once

#include <pthread.h>

namespace rastrum {

/// The calling thread's own `T`. A `thread_local` with a destructor will not do: MinGW frees its memory before it
/// destroys it.
template <class T> T& perThread() {
    thread_local T* own = nullptr;
    if (own != nullptr) return *own;
    static const pthread_key_t key = [] {
        pthread_key_t made{};
        pthread_key_create(&made, [](void* object) { delete static_cast<T*>(object); });
        return made;
    }();
    own = new T();
    pthread_setspecific(key, own);
    return *own;
}

} // namespace rastrum
